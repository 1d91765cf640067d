import type { Section } from "../language";

export const AUTHOR = {
  "Edit the template": ["Vorlage bearbeiten", "Modifier le modèle"],
  "Mark up": ["Markieren", "Baliser"],
  Questions: ["Fragen", "Questions"],
  Checks: ["Prüfung", "Contrôles"],
  "Checks ({0})": ["Prüfung ({0})", "Contrôles ({0})"],
  "Reading the template…": ["Die Vorlage wird gelesen …", "Lecture du modèle…"],
  "The template cannot be read": ["Die Vorlage kann nicht gelesen werden", "Le modèle ne peut pas être lu"],
  "Try again": ["Erneut versuchen", "Réessayer"],
  "This is a draft, not a template": ["Dies ist ein Entwurf, keine Vorlage", "Ceci est un brouillon, pas un modèle"],
  "It has been filled in. To change the questions, open the template that it was made from.": [
    "Er wurde bereits ausgefüllt. Um die Fragen zu ändern, öffnen Sie die Vorlage, aus der er stammt.",
    "Il a déjà été rempli. Pour modifier les questions, ouvrez le modèle dont il est issu.",
  ],
  "Back to the draft": ["Zurück zum Entwurf", "Retour au brouillon"],
  "Check the document": ["Prüfen Sie das Dokument", "Vérifiez le document"],

  // Marking up
  "Select text in the document, then choose what it is to become.": [
    "Markieren Sie Text im Dokument und wählen Sie, was daraus werden soll.",
    "Sélectionnez du texte dans le document, puis choisissez ce qu’il doit devenir.",
  ],
  "Select text in the document first.": [
    "Markieren Sie zuerst Text im Dokument.",
    "Sélectionnez d’abord du texte dans le document.",
  ],
  "Selected words": ["Markierte Wörter", "Mots sélectionnés"],
  "{0} whole paragraph|{0} whole paragraphs": [
    "{0} ganzer Absatz|{0} ganze Absätze",
    "{0} paragraphe entier|{0} paragraphes entiers",
  ],
  "{0} whole table row|{0} whole table rows": [
    "{0} ganze Tabellenzeile|{0} ganze Tabellenzeilen",
    "{0} ligne de tableau entière|{0} lignes de tableau entières",
  ],
  Blank: ["Lücke", "Champ à remplir"],
  "An answer takes its place": ["Eine Antwort tritt an die Stelle", "Une réponse prend sa place"],
  "Optional passage": ["Optionale Passage", "Passage facultatif"],
  "It stays or goes": ["Sie bleibt oder entfällt", "Il reste ou disparaît"],
  Alternative: ["Alternative", "Variante"],
  "One of several wordings": ["Eine von mehreren Formulierungen", "Une formulation parmi plusieurs"],
  "Repeated block": ["Wiederholter Block", "Bloc répété"],
  "Once for each item of a list": ["Einmal je Eintrag einer Liste", "Une fois par élément d’une liste"],
  "Make a blank": ["Lücke einfügen", "Créer un champ"],
  "Make the blank": ["Lücke anlegen", "Créer le champ"],
  "Ask with": ["Abfragen mit", "Demander avec"],
  "A new question": ["Einer neuen Frage", "Une nouvelle question"],
  "Name of the question": ["Name der Frage", "Nom de la question"],
  "For example: Tenant name": ["Zum Beispiel: Name des Mieters", "Par exemple : Nom du locataire"],
  "Kind of answer": ["Art der Antwort", "Type de réponse"],
  "Tell from the name": ["Am Namen erkennen", "Déduire du nom"],
  "Use these words if no answer is given": [
    "Diese Wörter verwenden, wenn keine Antwort gegeben wird",
    "Utiliser ces mots en l’absence de réponse",
  ],
  "Replace all {0} occurrences": ["Alle {0} Vorkommen ersetzen", "Remplacer les {0} occurrences"],
  "{0} blank was added.|{0} blanks were added.": [
    "{0} Lücke wurde eingefügt.|{0} Lücken wurden eingefügt.",
    "{0} champ a été ajouté.|{0} champs ont été ajoutés.",
  ],
  "Make an optional passage": ["Optionale Passage anlegen", "Créer un passage facultatif"],
  "Make it optional": ["Optional machen", "Rendre facultatif"],
  "What decides whether it stays?": ["Was entscheidet, ob sie bleibt?", "Qu’est-ce qui décide de son maintien ?"],
  "A new yes-or-no question": ["Eine neue Ja-Nein-Frage", "Une nouvelle question oui/non"],
  "Answers to other questions": ["Antworten auf andere Fragen", "Les réponses à d’autres questions"],
  "For example: Pets allowed": ["Zum Beispiel: Haustiere erlaubt", "Par exemple : Animaux admis"],
  "The passage is now optional.": ["Die Passage ist jetzt optional.", "Le passage est maintenant facultatif."],
  "The passage stays if": ["Die Passage bleibt, wenn", "Le passage reste si"],
  "all of these are so": ["alles davon zutrifft", "tout ceci est vrai"],
  "any of these is so": ["eines davon zutrifft", "l’un de ces points est vrai"],
  "Condition {0}": ["Bedingung {0}", "Condition {0}"],
  "The answer to": ["Die Antwort auf", "La réponse à"],
  Test: ["Vergleich", "Comparaison"],
  Value: ["Wert", "Valeur"],
  "Add a condition": ["Bedingung hinzufügen", "Ajouter une condition"],
  "Remove this condition": ["Diese Bedingung entfernen", "Supprimer cette condition"],
  "is answered with yes": ["lautet Ja", "est oui"],
  "is answered with no": ["lautet Nein", "est non"],
  is: ["ist", "est"],
  "is not": ["ist nicht", "n’est pas"],
  "is more than": ["ist größer als", "est supérieure à"],
  "is at least": ["ist mindestens", "est au moins"],
  "is less than": ["ist kleiner als", "est inférieure à"],
  "is at most": ["ist höchstens", "est au plus"],
  "is after": ["liegt nach", "est postérieure au"],
  "is before": ["liegt vor", "est antérieure au"],
  "is filled in": ["ist ausgefüllt", "est renseignée"],
  "is left empty": ["bleibt leer", "est laissée vide"],
  includes: ["enthält", "comprend"],
  "does not include": ["enthält nicht", "ne comprend pas"],
  "Make an alternative": ["Alternative anlegen", "Créer une variante"],
  "Make it an alternative": ["Zur Alternative machen", "En faire une variante"],
  "For example: How rent is paid": ["Zum Beispiel: Zahlungsweise der Miete", "Par exemple : Paiement du loyer"],
  "The answer that keeps this passage": [
    "Die Antwort, bei der diese Passage bleibt",
    "La réponse qui conserve ce passage",
  ],
  "For example: Monthly": ["Zum Beispiel: Monatlich", "Par exemple : Mensuel"],
  "So far: {0}": ["Bisher: {0}", "Jusqu’ici : {0}"],
  "Alternative {0}": ["Alternative {0}", "Variante {0}"],
  "Another answer": ["Weitere Antwort", "Autre réponse"],
  "Its wording": ["Ihr Wortlaut", "Sa formulation"],
  "Leave this empty if the wording is already in the document.": [
    "Leer lassen, wenn der Wortlaut schon im Dokument steht.",
    "Laissez vide si la formulation figure déjà dans le document.",
  ],
  "Add another answer": ["Weitere Antwort hinzufügen", "Ajouter une autre réponse"],
  "Remove this answer": ["Diese Antwort entfernen", "Supprimer cette réponse"],
  "The passage is now an alternative. To add another, select it and choose the same question.": [
    "Die Passage ist jetzt eine Alternative. Markieren Sie eine weitere und wählen Sie dieselbe Frage, um sie hinzuzufügen.",
    "Le passage est maintenant une variante. Pour en ajouter une autre, sélectionnez-la et choisissez la même question.",
  ],
  "Make a repeated block": ["Wiederholten Block anlegen", "Créer un bloc répété"],
  "Make it repeat": ["Wiederholen lassen", "Faire répéter"],
  "Name of the list": ["Name der Liste", "Nom de la liste"],
  "For example: Guarantors": ["Zum Beispiel: Bürgen", "Par exemple : Cautions"],
  "The passage comes once for each item of the list. A cyan blank that is used only here is asked for each item.": [
    "Die Passage erscheint einmal je Eintrag der Liste. Eine türkise Lücke, die nur hier vorkommt, wird für jeden Eintrag abgefragt.",
    "Le passage figure une fois par élément de la liste. Un champ turquoise utilisé seulement ici est demandé pour chaque élément.",
  ],
  "The passage now repeats.": ["Die Passage wird jetzt wiederholt.", "Le passage est maintenant répété."],

  // Converting
  "This template has brackets or braces. In cyan, its questions can be used in conditions.": [
    "Diese Vorlage enthält eckige oder geschweifte Klammern. In Türkis lassen sich ihre Fragen in Bedingungen verwenden.",
    "Ce modèle contient des crochets ou des accolades. En turquoise, ses questions peuvent servir dans des conditions.",
  ],
  "Convert to cyan…": ["In Türkis umwandeln …", "Convertir en turquoise…"],
  "Convert to cyan": ["In Türkis umwandeln", "Convertir en turquoise"],
  Convert: ["Umwandeln", "Convertir"],
  "Trying it on a copy…": ["Wird an einer Kopie erprobt …", "Essai sur une copie…"],
  "{0} place can be converted.|{0} places can be converted.": [
    "{0} Stelle lässt sich umwandeln.|{0} Stellen lassen sich umwandeln.",
    "{0} emplacement peut être converti.|{0} emplacements peuvent être convertis.",
  ],
  "{0} place was converted.|{0} places were converted.": [
    "{0} Stelle wurde umgewandelt.|{0} Stellen wurden umgewandelt.",
    "{0} emplacement a été converti.|{0} emplacements ont été convertis.",
  ],
  "Nothing here can be converted.": ["Hier lässt sich nichts umwandeln.", "Rien ici ne peut être converti."],
  "Filled in with sample answers, the copy read the same as the template. Nothing is changed until you choose Convert.":
    [
      "Mit Beispielantworten ausgefüllt, lautete die Kopie wie die Vorlage. Erst mit „Umwandeln“ wird etwas geändert.",
      "Remplie avec des réponses d’exemple, la copie se lit comme le modèle. Rien ne change avant que vous choisissiez Convertir.",
    ],
  "{0} place stays as it is|{0} places stay as they are": [
    "{0} Stelle bleibt, wie sie ist|{0} Stellen bleiben, wie sie sind",
    "{0} emplacement reste tel quel|{0} emplacements restent tels quels",
  ],
  "These proposals will be used if no answer is given": [
    "Diese Vorschläge gelten, wenn keine Antwort gegeben wird",
    "Ces propositions s’appliqueront en l’absence de réponse",
  ],
  "Before and after": ["Vorher und nachher", "Avant et après"],
  "This paragraph is no longer needed.": [
    "Dieser Absatz wird nicht mehr gebraucht.",
    "Ce paragraphe n’est plus nécessaire.",
  ],
  "Show more paragraphs": ["Weitere Absätze anzeigen", "Afficher d’autres paragraphes"],
  "Drafting notes stay. They are removed when the document is filled in.": [
    "Bearbeitungshinweise bleiben. Sie werden beim Ausfüllen entfernt.",
    "Les notes de rédaction restent. Elles sont retirées au remplissage.",
  ],
  "Word’s own fields, boxes and controls stay.": [
    "Felder, Kästchen und Steuerelemente von Word bleiben.",
    "Les champs, cases et contrôles de Word restent.",
  ],
  "One answer fills several blanks here, such as the parts of a date.": [
    "Eine Antwort füllt hier mehrere Lücken, etwa die Teile eines Datums.",
    "Une réponse remplit ici plusieurs champs, comme les parties d’une date.",
  ],
  "These alternatives also take words of the lawyer’s own.": [
    "Diese Alternativen lassen auch eigene Wörter zu.",
    "Ces variantes acceptent aussi une formulation libre.",
  ],
  "These alternatives are too alike to be given short names.": [
    "Diese Alternativen sind sich für Kurznamen zu ähnlich.",
    "Ces variantes se ressemblent trop pour recevoir des noms courts.",
  ],
  "This heading also decides on the text under it.": [
    "Diese Überschrift entscheidet auch über den Text darunter.",
    "Ce titre décide aussi du texte qui le suit.",
  ],
  "Cyan cannot repeat text, so this block and all in it stays.": [
    "Türkis kann Text nicht wiederholen, daher bleibt dieser Block mit seinem Inhalt.",
    "Le turquoise ne peut pas répéter du texte : ce bloc reste, avec son contenu.",
  ],
  "Cyan has no way to say this.": [
    "Das lässt sich in Türkis nicht ausdrücken.",
    "Cela ne peut pas s’exprimer en turquoise.",
  ],
  "In cyan, the finished document would not read exactly the same here.": [
    "In Türkis würde das fertige Dokument hier nicht genau gleich lauten.",
    "En turquoise, le document final ne serait pas exactement le même ici.",
  ],
  "Engross found no way to convert this template that leaves its wording as it is.": [
    "Engross hat keinen Weg gefunden, diese Vorlage bei gleichem Wortlaut umzuwandeln.",
    "Engross n’a trouvé aucun moyen de convertir ce modèle sans en changer le texte.",
  ],

  // Questions and their settings
  "There are no questions yet. Make a blank, and its question appears here.": [
    "Es gibt noch keine Fragen. Legen Sie eine Lücke an, dann erscheint ihre Frage hier.",
    "Il n’y a pas encore de questions. Créez un champ, et sa question apparaîtra ici.",
  ],
  "Move “{0}” up": ["„{0}“ nach oben", "Monter « {0} »"],
  "Move “{0}” down": ["„{0}“ nach unten", "Descendre « {0} »"],
  "Worked out from other answers": ["Aus anderen Antworten berechnet", "Calculées à partir d’autres réponses"],
  "Some settings no longer have a question": [
    "Zu einigen Einstellungen gibt es keine Frage mehr",
    "Certains réglages n’ont plus de question",
  ],
  "Remove these settings": ["Diese Einstellungen entfernen", "Supprimer ces réglages"],
  "The settings of the questions are kept inside the document.": [
    "Die Einstellungen der Fragen werden im Dokument gespeichert.",
    "Les réglages des questions sont conservés dans le document.",
  ],
  "Import settings…": ["Einstellungen importieren …", "Importer des réglages…"],
  "Import settings": ["Einstellungen importieren", "Importer des réglages"],
  "Export settings": ["Einstellungen exportieren", "Exporter les réglages"],
  "Use these settings": ["Diese Einstellungen verwenden", "Utiliser ces réglages"],
  "The file has settings for {0} question.|The file has settings for {0} questions.": [
    "Die Datei enthält Einstellungen für {0} Frage.|Die Datei enthält Einstellungen für {0} Fragen.",
    "Le fichier contient des réglages pour {0} question.|Le fichier contient des réglages pour {0} questions.",
  ],
  "They replace all the settings that the document has now.": [
    "Sie ersetzen alle bisherigen Einstellungen des Dokuments.",
    "Ils remplacent tous les réglages actuels du document.",
  ],
  "The document does not have these questions": [
    "Diese Fragen hat das Dokument nicht",
    "Le document ne contient pas ces questions",
  ],
  "The settings were imported.": ["Die Einstellungen wurden importiert.", "Les réglages ont été importés."],
  "Edit the question": ["Frage bearbeiten", "Modifier la question"],
  "Save the question": ["Frage speichern", "Enregistrer la question"],
  "The question was saved.": ["Die Frage wurde gespeichert.", "La question a été enregistrée."],
  Label: ["Bezeichnung", "Libellé"],
  "Help text": ["Hilfetext", "Texte d’aide"],
  Options: ["Auswahlmöglichkeiten", "Options"],
  "One on each line.": ["Eine je Zeile.", "Une par ligne."],
  "Default answer": ["Standardantwort", "Réponse par défaut"],
  "It is used if no answer is given.": [
    "Sie gilt, wenn keine Antwort gegeben wird.",
    "Elle s’applique en l’absence de réponse.",
  ],
  "No default": ["Keine", "Aucune"],
  Yes: ["Ja", "Oui"],
  No: ["Nein", "Non"],
  Group: ["Gruppe", "Groupe"],
  "An answer is required": ["Eine Antwort ist erforderlich", "Une réponse est obligatoire"],
  "Name and formula": ["Name und Formel", "Nom et formule"],
  "Name in the document": ["Name im Dokument", "Nom dans le document"],
  "Changing it renames the question in every blank, condition and formula.": [
    "Eine Änderung benennt die Frage in jeder Lücke, Bedingung und Formel um.",
    "Le modifier renomme la question dans chaque champ, condition et formule.",
  ],
  Formula: ["Formel", "Formule"],
  "The answer is worked out, and not asked. For example: monthly rent * 12": [
    "Die Antwort wird berechnet und nicht abgefragt. Zum Beispiel: Monatsmiete * 12",
    "La réponse est calculée, et non demandée. Par exemple : loyer mensuel * 12",
  ],
  "These will become new questions: {0}": [
    "Daraus werden neue Fragen: {0}",
    "Ces noms deviendront de nouvelles questions : {0}",
  ],
  "Add an answer to the formula": ["Eine Antwort in die Formel einfügen", "Ajouter une réponse à la formule"],
  "Choose a question": ["Frage wählen", "Choisir une question"],
  "Write the answer exactly as it is typed": [
    "Die Antwort genau wie eingegeben schreiben",
    "Écrire la réponse exactement comme elle est saisie",
  ],
  "Short text": ["Kurzer Text", "Texte court"],
  "Long text": ["Langer Text", "Texte long"],
  Number: ["Zahl", "Nombre"],
  "Amount of money": ["Geldbetrag", "Montant"],
  Percentage: ["Prozentsatz", "Pourcentage"],
  Date: ["Datum", "Date"],
  "Length of time": ["Zeitraum", "Durée"],
  "E-mail address": ["E-Mail-Adresse", "Adresse e-mail"],
  "Yes or no": ["Ja oder Nein", "Oui ou non"],
  "One of several": ["Eine von mehreren", "Un choix parmi plusieurs"],
  "Any of several": ["Mehrfachauswahl", "Plusieurs choix possibles"],
  List: ["Liste", "Liste"],

  // Checking and trying
  "Nothing to correct": ["Nichts zu korrigieren", "Rien à corriger"],
  "Engross looks for unclosed brackets and conditions, names that are nearly the same, words that can never appear, and references to clauses that can go.":
    [
      "Engross sucht nach offenen Klammern und Bedingungen, fast gleichen Namen, Wörtern, die nie erscheinen können, und Verweisen auf Klauseln, die entfallen können.",
      "Engross recherche les crochets et conditions non fermés, les noms presque identiques, les mots qui ne peuvent jamais apparaître et les renvois à des clauses qui peuvent disparaître.",
    ],
  "Choose one to see its place in the document.": [
    "Wählen Sie einen Eintrag, um die Stelle im Dokument zu sehen.",
    "Choisissez un point pour voir son emplacement dans le document.",
  ],
  "“{0}” is nearly the same as “{1}”, but is asked separately.": [
    "„{0}“ ist fast dasselbe wie „{1}“, wird aber getrennt abgefragt.",
    "« {0} » est presque identique à « {1} », mais est demandé séparément.",
  ],
  "No answers can bring these words into the document.": [
    "Bei keinen Antworten gelangen diese Wörter ins Dokument.",
    "Aucune réponse ne peut faire apparaître ces mots dans le document.",
  ],
  "This refers to “{0}”, which some answers remove while the reference stays.": [
    "Hier wird auf „{0}“ verwiesen. Bei manchen Antworten entfällt das, der Verweis aber bleibt.",
    "Ceci renvoie à « {0} », que certaines réponses suppriment alors que le renvoi reste.",
  ],
  "The default of “{0}” cannot be used. {1}": [
    "Die Standardantwort von „{0}“ ist nicht verwendbar. *{1}",
    "La réponse par défaut de « {0} » est inutilisable. *{1}",
  ],
  "The table of contents does not follow this heading. Update it in Word, or its old words will stay.": [
    "Das Inhaltsverzeichnis folgt dieser Überschrift nicht. Aktualisieren Sie es in Word, sonst bleiben seine alten Wörter stehen.",
    "La table des matières ne suit pas ce titre. Mettez-la à jour dans Word, sinon ses anciens mots resteront.",
  ],
  "Try with sample answers": ["Mit Beispielantworten testen", "Essayer avec des exemples"],
  "Try the template": ["Vorlage testen", "Essayer le modèle"],
  "Sample answers": ["Beispielantworten", "Réponses d’exemple"],
  "This is only a trial. The document is not changed.": [
    "Dies ist nur ein Test. Das Dokument wird nicht geändert.",
    "Ce n’est qu’un essai. Le document n’est pas modifié.",
  ],
  "Change the answers": ["Antworten ändern", "Modifier les réponses"],
  "Show the result": ["Ergebnis anzeigen", "Afficher le résultat"],
  "The finished text": ["Der fertige Text", "Le texte final"],
  "With these answers the document is empty.": [
    "Mit diesen Antworten ist das Dokument leer.",
    "Avec ces réponses, le document est vide.",
  ],
  "Headers, footers and notes": ["Kopfzeilen, Fußzeilen und Fußnoten", "En-têtes, pieds de page et notes"],

  // Why a change is refused
  "Select text in one part of the document.": [
    "Markieren Sie Text in nur einem Teil des Dokuments.",
    "Sélectionnez du texte dans une seule partie du document.",
  ],
  "Word writes the table of contents itself. Select the heading instead.": [
    "Das Inhaltsverzeichnis schreibt Word selbst. Markieren Sie stattdessen die Überschrift.",
    "Word écrit lui-même la table des matières. Sélectionnez plutôt le titre.",
  ],
  "The selection starts or ends inside a table. Select rows of the table, or text on both sides of it.": [
    "Die Markierung beginnt oder endet in einer Tabelle. Markieren Sie Zeilen der Tabelle oder Text davor und danach.",
    "La sélection commence ou finit dans un tableau. Sélectionnez des lignes du tableau, ou du texte de part et d’autre.",
  ],
  "This would cut across another blank or condition. Select all of that, or none of it.": [
    "Das würde eine andere Lücke oder Bedingung durchschneiden. Markieren Sie diese ganz oder gar nicht.",
    "Cela couperait un autre champ ou une autre condition. Sélectionnez-les en entier, ou pas du tout.",
  ],
  "The selection starts or ends at a cross-reference or another field. Select a little more.": [
    "Die Markierung beginnt oder endet an einem Querverweis oder einem anderen Feld. Markieren Sie etwas mehr.",
    "La sélection commence ou finit sur un renvoi ou un autre champ Word. Sélectionnez un peu plus.",
  ],
  "A blank must lie within one paragraph.": [
    "Eine Lücke muss innerhalb eines Absatzes liegen.",
    "Un champ doit tenir dans un seul paragraphe.",
  ],
  "The selection already holds a blank or a condition.": [
    "Die Markierung enthält schon eine Lücke oder Bedingung.",
    "La sélection contient déjà un champ ou une condition.",
  ],
  "The selection holds a footnote, picture or field, which a blank would remove.": [
    "Die Markierung enthält eine Fußnote, ein Bild oder ein Feld, die eine Lücke entfernen würde.",
    "La sélection contient une note, une image ou un champ Word, qui serait supprimé.",
  ],
  "Engross cannot write this change safely, so nothing was changed.": [
    "Engross kann diese Änderung nicht sicher schreiben. Es wurde nichts geändert.",
    "Engross ne peut pas écrire cette modification en toute sécurité. Rien n’a été modifié.",
  ],
  "This would change the wording at “{0}”, so nothing was changed.": [
    "Das würde den Wortlaut bei „{0}“ verändern. Es wurde nichts geändert.",
    "Cela changerait le texte à « {0} ». Rien n’a été modifié.",
  ],
  "The question “{0}” would be lost, so nothing was changed.": [
    "Die Frage „{0}“ ginge verloren. Es wurde nichts geändert.",
    "La question « {0} » serait perdue. Rien n’a été modifié.",
  ],
  "This would add a question “{0}” that you did not ask for, so nothing was changed.": [
    "Dabei entstünde ungewollt eine Frage „{0}“. Es wurde nichts geändert.",
    "Cela ajouterait une question « {0} » que vous n’avez pas demandée. Rien n’a été modifié.",
  ],
  "Give the question a name.": ["Geben Sie der Frage einen Namen.", "Donnez un nom à la question."],
  "The name must start with a letter.": [
    "Der Name muss mit einem Buchstaben beginnen.",
    "Le nom doit commencer par une lettre.",
  ],
  "There is already a question called “{0}”.": [
    "Es gibt schon eine Frage namens „{0}“.",
    "Il existe déjà une question nommée « {0} ».",
  ],
  "Give each alternative a short name.": [
    "Geben Sie jeder Alternative einen kurzen Namen.",
    "Donnez un nom court à chaque variante.",
  ],
  "Two alternatives have the same name.": [
    "Zwei Alternativen haben denselben Namen.",
    "Deux variantes portent le même nom.",
  ],
  "The name of an alternative cannot hold quotation marks or a backslash.": [
    "Der Name einer Alternative darf keine Anführungszeichen und keinen umgekehrten Schrägstrich enthalten.",
    "Le nom d’une variante ne peut contenir ni guillemets ni barre oblique inverse.",
  ],
  "Type the other rows into the table, then make each an alternative.": [
    "Schreiben Sie die anderen Zeilen in die Tabelle und machen Sie dann jede zur Alternative.",
    "Saisissez les autres lignes dans le tableau, puis faites de chacune une variante.",
  ],
  "Add an empty paragraph after the selection, then try again.": [
    "Fügen Sie nach der Markierung einen leeren Absatz ein und versuchen Sie es erneut.",
    "Ajoutez un paragraphe vide après la sélection, puis réessayez.",
  ],
  "A condition cannot hold quotation marks, a backslash or more than four decimals.": [
    "Eine Bedingung darf keine Anführungszeichen, keinen umgekehrten Schrägstrich und höchstens vier Nachkommastellen enthalten.",
    "Une condition ne peut contenir ni guillemets, ni barre oblique inverse, ni plus de quatre décimales.",
  ],
  "Say what “{0}” is to be compared with.": [
    "Geben Sie an, womit „{0}“ verglichen werden soll.",
    "Indiquez à quoi « {0} » doit être comparé.",
  ],
  "“{0}” is not an answer that “{1}” can have.": [
    "„{0}“ ist keine mögliche Antwort auf „{1}“.",
    "« {0} » n’est pas une réponse possible à « {1} ».",
  ],
  "Give at least one option.": ["Geben Sie mindestens eine Auswahlmöglichkeit an.", "Indiquez au moins une option."],
  "The document does not spell out a name for this question. Change its label instead.": [
    "Im Dokument steht für diese Frage kein Name. Ändern Sie stattdessen ihre Bezeichnung.",
    "Le document ne donne pas de nom à cette question. Modifiez plutôt son libellé.",
  ],
  "This file does not hold settings that were exported from Engross.": [
    "Diese Datei enthält keine aus Engross exportierten Einstellungen.",
    "Ce fichier ne contient pas de réglages exportés d’Engross.",
  ],
  "These settings are from a later Engross (version {0}). Update Engross to use them.": [
    "Diese Einstellungen stammen aus einem neueren Engross (Version {0}). Aktualisieren Sie Engross, um sie zu verwenden.",
    "Ces réglages proviennent d’un Engross plus récent (version {0}). Mettez Engross à jour pour les utiliser.",
  ],
  "These values are computed from one another: {0}.": [
    "Diese Werte werden auseinander berechnet: {0}.",
    "Ces valeurs sont calculées les unes à partir des autres : {0}.",
  ],
  "The settings cannot be used. The formula of “{0}” cannot be read. {1}": [
    "Die Formel von „{0}“ ist nicht lesbar. *{1}",
    "La formule de « {0} » est illisible. *{1}",
  ],
  "The settings cannot be used. The default of “{0}” must be one of its options.": [
    "Die Standardantwort von „{0}“ muss eine ihrer Auswahlmöglichkeiten sein.",
    "La réponse par défaut de « {0} » doit être l’une de ses options.",
  ],
  "The settings cannot be used. {0}": [
    "Die Einstellungen sind nicht verwendbar. {0}",
    "Les réglages sont inutilisables. {0}",
  ],
} satisfies Section;
