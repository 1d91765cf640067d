import type { Section } from "../language";

/** The batch screens, then the messages of `src/batch`. The translations are model-written. */
export const BATCH = {
  "Documents from a spreadsheet": ["Dokumente aus einer Tabelle", "Documents à partir d’un tableau"],
  "Each row of an Excel or CSV file becomes one finished document. This document is not changed.": [
    "Jede Zeile einer Excel- oder CSV-Datei ergibt ein fertiges Dokument. Dieses Dokument bleibt unverändert.",
    "Chaque ligne d’un fichier Excel ou CSV donne un document finalisé. Ce document n’est pas modifié.",
  ],
  "Give each column a question as its heading. Answers that you have typed here go into every document, unless a column gives them.":
    [
      "Geben Sie jeder Spalte eine Frage als Überschrift. Antworten, die Sie hier eingegeben haben, kommen in jedes Dokument, sofern keine Spalte sie liefert.",
      "Donnez à chaque colonne une question pour en-tête. Les réponses saisies ici figurent dans chaque document, sauf si une colonne les fournit.",
    ],
  "This document has nothing to fill in. Open a template first.": [
    "In diesem Dokument ist nichts auszufüllen. Öffnen Sie zuerst eine Vorlage.",
    "Ce document ne contient rien à remplir. Ouvrez d’abord un modèle.",
  ],
  "Reading the template": ["Vorlage wird gelesen", "Lecture du modèle"],
  "Reading the spreadsheet": ["Tabelle wird gelesen", "Lecture du tableau"],
  "Download a blank spreadsheet": ["Leere Tabelle herunterladen", "Télécharger un tableau vierge"],
  "Answers.csv": ["Antworten.csv", "Réponses.csv"],
  "Choose a spreadsheet…": ["Tabelle auswählen…", "Choisir un tableau…"],
  "Back to the questions": ["Zurück zu den Fragen", "Revenir aux questions"],

  "Check the columns": ["Spalten prüfen", "Vérifier les colonnes"],
  Sheet: ["Tabellenblatt", "Feuille"],
  "Choose a sheet": ["Blatt auswählen", "Choisir une feuille"],
  "Choose the sheet that has the rows.": [
    "Wählen Sie das Blatt mit den Zeilen.",
    "Choisissez la feuille qui contient les lignes.",
  ],
  "Not everything is used": ["Nicht alles wird verwendet", "Tout n’est pas utilisé"],
  "The template’s macros are left out.": [
    "Die Makros der Vorlage werden weggelassen.",
    "Les macros du modèle sont omises.",
  ],
  "What does {0} mean?": ["Was bedeutet {0}?", "Que signifie {0} ?"],
  "Choose what {0} means.": ["Wählen Sie, was {0} bedeutet.", "Indiquez ce que signifie {0}."],
  "Column {0}": ["Spalte {0}", "Colonne {0}"],
  "Column {0} – {1}": ["Spalte {0} – {1}", "Colonne {0} – {1}"],
  "No column is used yet.": ["Noch wird keine Spalte verwendet.", "Aucune colonne n’est encore utilisée."],
  "For example: {0}": ["Zum Beispiel: {0}", "Par exemple : {0}"],
  "This column is empty.": ["Diese Spalte ist leer.", "Cette colonne est vide."],
  "Do not use this column": ["Diese Spalte nicht verwenden", "Ne pas utiliser cette colonne"],
  "Another column answers this question too.": [
    "Eine andere Spalte beantwortet diese Frage ebenfalls.",
    "Une autre colonne répond aussi à cette question.",
  ],
  "Choose the question that each column answers.": [
    "Wählen Sie für jede Spalte die Frage, die sie beantwortet.",
    "Choisissez la question à laquelle répond chaque colonne.",
  ],
  "{0} question has no answer|{0} questions have no answer": [
    "{0} Frage hat keine Antwort|{0} Fragen haben keine Antwort",
    "{0} question est sans réponse|{0} questions sont sans réponse",
  ],
  "Choose a column, or go back and type one answer for all rows.": [
    "Wählen Sie eine Spalte, oder gehen Sie zurück und geben Sie eine Antwort für alle Zeilen ein.",
    "Choisissez une colonne, ou revenez en arrière et saisissez une réponse pour toutes les lignes.",
  ],
  "The same in every document": ["In jedem Dokument gleich", "Identique dans chaque document"],
  "File names": ["Dateinamen", "Noms des fichiers"],
  "Add a column to the name": ["Spalte zum Namen hinzufügen", "Ajouter une colonne au nom"],
  "The row’s number": ["Die Zeilennummer", "Le numéro de la ligne"],
  "Correct the file name.": ["Korrigieren Sie den Dateinamen.", "Corrigez le nom des fichiers."],
  "Make the documents": ["Dokumente erstellen", "Créer les documents"],
  "Make {0} document|Make {0} documents": [
    "{0} Dokument erstellen|{0} Dokumente erstellen",
    "Créer {0} document|Créer {0} documents",
  ],

  "Making the documents": ["Dokumente werden erstellt", "Création des documents"],
  "Rows done: {0} of {1}": ["Erledigte Zeilen: {0} von {1}", "Lignes traitées : {0} sur {1}"],
  "Back to the columns": ["Zurück zu den Spalten", "Revenir aux colonnes"],
  "{0} document is ready|{0} documents are ready": [
    "{0} Dokument ist fertig|{0} Dokumente sind fertig",
    "{0} document est prêt|{0} documents sont prêts",
  ],
  "No document was made": ["Kein Dokument wurde erstellt", "Aucun document n’a été créé"],
  "Every row has its document": ["Jede Zeile hat ihr Dokument", "Chaque ligne a son document"],
  "Each was read again and checked against its answers.": [
    "Jedes wurde erneut gelesen und mit seinen Antworten abgeglichen.",
    "Chacun a été relu et comparé à ses réponses.",
  ],
  "{0} row gave no document|{0} rows gave no document": [
    "{0} Zeile ergab kein Dokument|{0} Zeilen ergaben kein Dokument",
    "{0} ligne n’a pas donné de document|{0} lignes n’ont pas donné de document",
  ],
  "Correct what is listed below, then choose the spreadsheet again.": [
    "Korrigieren Sie, was unten aufgeführt ist, und wählen Sie die Tabelle dann erneut aus.",
    "Corrigez ce qui est indiqué ci-dessous, puis choisissez de nouveau le tableau.",
  ],
  "{0} document needs checking|{0} documents need checking": [
    "{0} Dokument ist zu prüfen|{0} Dokumente sind zu prüfen",
    "{0} document est à vérifier|{0} documents sont à vérifier",
  ],
  "Look at the places listed below before you send anything.": [
    "Sehen Sie sich die unten genannten Stellen an, bevor Sie etwas versenden.",
    "Examinez les passages indiqués ci-dessous avant tout envoi.",
  ],
  "Report on the rows": ["Bericht zu den Zeilen", "Rapport sur les lignes"],
  "Row {0} – {1}": ["Zeile {0} – {1}", "Ligne {0} – {1}"],
  "Row {0} – no document": ["Zeile {0} – kein Dokument", "Ligne {0} – aucun document"],
  "The report that you can download has {0} more row.|The report that you can download has {0} more rows.": [
    "Der Bericht zum Herunterladen enthält {0} weitere Zeile.|Der Bericht zum Herunterladen enthält {0} weitere Zeilen.",
    "Le rapport à télécharger contient {0} autre ligne.|Le rapport à télécharger contient {0} autres lignes.",
  ],
  "Download this report": ["Diesen Bericht herunterladen", "Télécharger ce rapport"],
  "Download the documents (zip)": ["Dokumente herunterladen (ZIP)", "Télécharger les documents (zip)"],
  "{0} report.csv": ["{0} Bericht.csv", "{0} rapport.csv"],
  Row: ["Zeile", "Ligne"],
  "File made": ["Erstellte Datei", "Fichier créé"],
  "Column or question": ["Spalte oder Frage", "Colonne ou question"],
  Remark: ["Hinweis", "Remarque"],

  "This is a draft, with answers already in it. Use the template that it was made from.": [
    "Dies ist ein Entwurf, der schon Antworten enthält. Verwenden Sie die Vorlage, aus der er entstanden ist.",
    "Ceci est un brouillon qui contient déjà des réponses. Utilisez le modèle dont il est issu.",
  ],
  "The file is neither an Excel workbook nor a CSV file. Save it as .xlsx or as “CSV UTF-8”.": [
    "Die Datei ist weder eine Excel-Arbeitsmappe noch eine CSV-Datei. Speichern Sie sie als .xlsx oder als „CSV UTF-8“.",
    "Le fichier n’est ni un classeur Excel ni un fichier CSV. Enregistrez-le en .xlsx ou en « CSV UTF-8 ».",
  ],
  "The file is not in UTF-8, so its accented letters cannot be read. In Excel, save it as .xlsx or as “CSV UTF-8”.": [
    "Die Datei ist nicht in UTF-8 gespeichert, daher sind Umlaute und Akzente nicht lesbar. Speichern Sie sie in Excel als .xlsx oder als „CSV UTF-8“.",
    "Le fichier n’est pas en UTF-8 : ses lettres accentuées sont illisibles. Dans Excel, enregistrez-le en .xlsx ou en « CSV UTF-8 ».",
  ],
  "The workbook has a password or is in the old .xls format. In Excel, save it as .xlsx without a password.": [
    "Die Arbeitsmappe hat ein Kennwort oder das alte .xls-Format. Speichern Sie sie in Excel als .xlsx ohne Kennwort.",
    "Le classeur a un mot de passe ou est à l’ancien format .xls. Dans Excel, enregistrez-le en .xlsx sans mot de passe.",
  ],
  "The workbook is damaged or too large. Open it in Excel and save it again, or save it as CSV.": [
    "Die Arbeitsmappe ist beschädigt oder zu groß. Öffnen Sie sie in Excel und speichern Sie sie erneut oder als CSV.",
    "Le classeur est endommagé ou trop volumineux. Ouvrez-le dans Excel et réenregistrez-le, ou enregistrez-le en CSV.",
  ],
  "The workbook’s visible sheets are empty. In Excel, unhide the sheet that has the rows.": [
    "Die sichtbaren Blätter der Arbeitsmappe sind leer. Blenden Sie in Excel das Blatt mit den Zeilen ein.",
    "Les feuilles visibles du classeur sont vides. Dans Excel, affichez la feuille qui contient les lignes.",
  ],
  "The file is empty. It needs a row of headings, then a row for each document.": [
    "Die Datei ist leer. Sie braucht eine Zeile mit Überschriften und dann eine Zeile je Dokument.",
    "Le fichier est vide. Il faut une ligne d’en-têtes, puis une ligne par document.",
  ],
  "There are no rows under the headings. Add a row for each document.": [
    "Unter den Überschriften stehen keine Zeilen. Fügen Sie eine Zeile je Dokument hinzu.",
    "Il n’y a aucune ligne sous les en-têtes. Ajoutez une ligne par document.",
  ],
  "Row {0} has a quotation mark that is not closed where its cell ends. Correct it, or save the file as .xlsx.": [
    "In Zeile {0} wird ein Anführungszeichen nicht am Ende seiner Zelle geschlossen. Korrigieren Sie das, oder speichern Sie die Datei als .xlsx.",
    "À la ligne {0}, un guillemet n’est pas fermé à la fin de sa cellule. Corrigez-le, ou enregistrez le fichier en .xlsx.",
  ],
  "The hidden sheet “{0}” is left out.": [
    "Das ausgeblendete Blatt „{0}“ wird ausgelassen.",
    "La feuille masquée « {0} » est ignorée.",
  ],
  "The hidden column “{0}” is left out.": [
    "Die ausgeblendete Spalte „{0}“ wird ausgelassen.",
    "La colonne masquée « {0} » est ignorée.",
  ],
  "Rows that are hidden or filtered away are left out: {0}.": [
    "Ausgeblendete oder weggefilterte Zeilen werden ausgelassen: {0}.",
    "Les lignes masquées ou filtrées sont ignorées : {0}.",
  ],
  "The headings are in row {0}. What stands above them is left out.": [
    "Die Überschriften stehen in Zeile {0}. Was darüber steht, wird ausgelassen.",
    "Les en-têtes sont à la ligne {0}. Ce qui les précède est ignoré.",
  ],
  "Columns {0} (“{1}”) and {2} (“{3}”) answer the same question. Use only one of them.": [
    "Die Spalten {0} („{1}“) und {2} („{3}“) beantworten dieselbe Frage. Verwenden Sie nur eine davon.",
    "Les colonnes {0} (« {1} ») et {2} (« {3} ») répondent à la même question. N’en utilisez qu’une.",
  ],
  "The row has {0} cells, but the headings have {1}. A value with a comma or semicolon in it needs quotation marks.": [
    "Die Zeile hat {0} Zellen, die Überschriften haben aber {1}. Ein Wert mit Komma oder Semikolon braucht Anführungszeichen.",
    "La ligne compte {0} cellules, mais les en-têtes {1}. Une valeur contenant une virgule ou un point-virgule doit être entre guillemets.",
  ],
  "The row has a value beyond the last heading.": [
    "Die Zeile hat einen Wert hinter der letzten Überschrift.",
    "La ligne contient une valeur au-delà du dernier en-tête.",
  ],
  "The row repeats the headings.": ["Die Zeile wiederholt die Überschriften.", "La ligne répète les en-têtes."],
  "The cell is empty.": ["Die Zelle ist leer.", "La cellule est vide."],
  "No column answers this question.": [
    "Keine Spalte beantwortet diese Frage.",
    "Aucune colonne ne répond à cette question.",
  ],
  "The cell shows the error “{0}”.": ["Die Zelle zeigt den Fehler „{0}“.", "La cellule affiche l’erreur « {0} »."],
  "The cell holds {0}. It was used as it is shown, “{1}”.": [
    "Die Zelle enthält {0}. Verwendet wurde, was sie anzeigt: „{1}“.",
    "La cellule contient {0}. Elle a été reprise telle qu’elle s’affiche : « {1} ».",
  ],
  "“{0}” is not a number or a date. It was used as it stands.": [
    "„{0}“ ist weder eine Zahl noch ein Datum. Der Text wurde unverändert übernommen.",
    "« {0} » n’est ni un nombre ni une date. Le texte a été repris tel quel.",
  ],
  "“{0}” was used as it stands. If it means a share of 1, format the cell as a percentage.": [
    "„{0}“ wurde unverändert übernommen. Ist ein Anteil von 1 gemeint, formatieren Sie die Zelle als Prozent.",
    "« {0} » a été repris tel quel. S’il s’agit d’une fraction de 1, mettez la cellule au format pourcentage.",
  ],
  "The cell is formatted as a date or time, but holds {0}.": [
    "Die Zelle ist als Datum oder Uhrzeit formatiert, enthält aber {0}.",
    "La cellule est au format date ou heure, mais contient {0}.",
  ],
  "The cell’s format hides its number. Choose another format.": [
    "Das Format der Zelle verbirgt ihre Zahl. Wählen Sie ein anderes Format.",
    "Le format de la cellule masque son nombre. Choisissez un autre format.",
  ],
  "Engross cannot follow the format “{0}”. Choose another, or enter text.": [
    "Engross kann das Format „{0}“ nicht nachbilden. Wählen Sie ein anderes, oder geben Sie Text ein.",
    "Engross ne sait pas reproduire le format « {0} ». Choisissez-en un autre, ou saisissez du texte.",
  ],
  "Conditional formatting changes how this number reads. Give it a fixed format.": [
    "Eine bedingte Formatierung ändert die Anzeige dieser Zahl. Geben Sie ihr ein festes Format.",
    "Une mise en forme conditionnelle modifie l’affichage de ce nombre. Donnez-lui un format fixe.",
  ],
  "The file does not say which currency this is. In Excel, choose the currency under Format Cells.": [
    "Die Datei nennt die Währung nicht. Wählen Sie sie in Excel unter „Zellen formatieren“.",
    "Le fichier n’indique pas la devise. Dans Excel, choisissez-la sous « Format de cellule ».",
  ],
  "The formula has not been worked out. Open the workbook in Excel and save it again.": [
    "Die Formel wurde nicht berechnet. Öffnen Sie die Arbeitsmappe in Excel und speichern Sie sie erneut.",
    "La formule n’a pas été calculée. Ouvrez le classeur dans Excel et réenregistrez-le.",
  ],
  "A spreadsheet keeps only 15 digits of a number, and this one has more. Enter it again, as text.": [
    "Eine Tabelle behält nur 15 Ziffern einer Zahl, und diese hat mehr. Geben Sie sie erneut ein, als Text.",
    "Un tableur ne conserve que 15 chiffres d’un nombre, et celui-ci en a davantage. Saisissez-le de nouveau, en texte.",
  ],
  "“{0}” is a number that the spreadsheet has shortened. Enter it in full, as text.": [
    "„{0}“ ist eine Zahl, die die Tabelle gekürzt hat. Geben Sie sie vollständig ein, als Text.",
    "« {0} » est un nombre que le tableur a abrégé. Saisissez-le en entier, en texte.",
  ],
  "“{0}” has lost a letter, which now shows as a question mark. Type it again.": [
    "In „{0}“ ist ein Buchstabe verloren gegangen, der nun als Fragezeichen erscheint. Geben Sie den Text erneut ein.",
    "« {0} » a perdu une lettre, remplacée par un point d’interrogation. Saisissez-le de nouveau.",
  ],
  "“{0}” could be read two ways. Write the month in words, or the date as 2027-03-15.": [
    "„{0}“ lässt sich auf zwei Arten lesen. Schreiben Sie den Monat aus oder das Datum als 2027-03-15.",
    "« {0} » peut se lire de deux façons. Écrivez le mois en lettres, ou la date sous la forme 2027-03-15.",
  ],
  "“{0}” could be thousands or a fraction. Write thousands without a separator, or add a zero to the fraction.": [
    "„{0}“ kann Tausender oder Nachkommastellen meinen. Schreiben Sie Tausender ohne Trennzeichen, oder hängen Sie den Nachkommastellen eine Null an.",
    "« {0} » peut désigner des milliers ou des décimales. Écrivez les milliers sans séparateur, ou ajoutez un zéro aux décimales.",
  ],
  "The file name is empty. Give one such as Letter-{row}.": [
    "Der Dateiname ist leer. Geben Sie einen an, etwa Brief-{row}.",
    "Le nom de fichier est vide. Indiquez-en un, par exemple Lettre-{row}.",
  ],
  "The file name has a brace without its partner.": [
    "Im Dateinamen fehlt einer geschweiften Klammer das Gegenstück.",
    "Le nom de fichier contient une accolade isolée.",
  ],
  "A file name cannot have “{0}” in it.": [
    "Ein Dateiname darf kein „{0}“ enthalten.",
    "Un nom de fichier ne peut pas contenir « {0} ».",
  ],
  "The file name uses “{0}”, but two columns have that heading.": [
    "Der Dateiname verwendet „{0}“, aber zwei Spalten haben diese Überschrift.",
    "Le nom de fichier utilise « {0} », mais deux colonnes ont cet en-tête.",
  ],
  "The file name uses “{0}”, but no column has that heading.": [
    "Der Dateiname verwendet „{0}“, aber keine Spalte hat diese Überschrift.",
    "Le nom de fichier utilise « {0} », mais aucune colonne n’a cet en-tête.",
  ],
  "Only {0} of these documents fit in one download. Split the spreadsheet, or use the command line.": [
    "Nur {0} dieser Dokumente passen in einen Download. Teilen Sie die Tabelle auf, oder verwenden Sie die Befehlszeile.",
    "Seuls {0} de ces documents tiennent dans un téléchargement. Scindez le tableau, ou utilisez la ligne de commande.",
  ],
} satisfies Section;
