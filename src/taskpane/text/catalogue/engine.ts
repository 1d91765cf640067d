/**
 * The messages of src/document, src/docx, src/word and src/template, for `said`, which explains the signs before some
 * placeholders. The translations are model-written.
 */
import type { Section } from "../language";

/** They stand in brackets in German and French, so that they need no case or article. */
export const PLACES = {
  "clause {0}": ["Klausel #{0}", "clause #{0}"],
  "paragraph {0}": ["Absatz #{0}", "paragraphe #{0}"],
  "a header": ["Kopfzeile", "en-tête"],
  "a footer": ["Fußzeile", "pied de page"],
  "a footnote": ["Fußnote", "note de bas de page"],
  "an endnote": ["Endnote", "note de fin"],
  "a text box": ["Textfeld", "zone de texte"],
} satisfies Section;

export const ENGINE = {
  ...PLACES,

  "“{0}” in {1} was left as it is. If it means a clause of this document, correct it.": [
    "„{0}“ (~{1}) blieb unverändert. Ist eine Klausel dieses Dokuments gemeint, korrigieren Sie die Nummer.",
    "« {0} » (~{1}) est resté inchangé. S’il s’agit d’une clause de ce document, corrigez le numéro.",
  ],
  // Questions, their groups and their help.
  "Keep “{0}”?": ["„{0}“ behalten?", "Conserver « {0} » ?"],
  "Keep “{0}” ({1})?": ["„{0}“ behalten ({1})?", "Conserver « {0} » ({1}) ?"],
  "Keep the text under “{0}”?": ["Den Text unter „{0}“ behalten?", "Conserver le texte sous « {0} » ?"],
  "Keep the footnote with drafting guidance?": [
    "Die Fußnote mit Bearbeitungshinweisen behalten?",
    "Conserver la note de bas de page contenant des conseils de rédaction ?",
  ],
  "Keep the {0} footnotes with drafting guidance?": [
    "Die #{0} Fußnoten mit Bearbeitungshinweisen behalten?",
    "Conserver les #{0} notes de bas de page contenant des conseils de rédaction ?",
  ],
  "These are all of the document's footnotes.": [
    "Das sind alle Fußnoten des Dokuments.",
    "Ce sont toutes les notes de bas de page du document.",
  ],
  "The other footnotes stay either way.": [
    "Die übrigen Fußnoten bleiben in jedem Fall.",
    "Les autres notes de bas de page restent dans tous les cas.",
  ],
  "The template suggests {0}.": ["Die Vorlage schlägt vor: {0}.", "Le modèle propose : {0}."],
  "{0}: which wording?": ["{0}: welche Formulierung?", "{0} : quelle formulation ?"],
  "{0}: which one?": ["{0}: was trifft zu?", "{0} : quel choix ?"],
  "{0} (date)": ["{0} (Datum)", "{0} (date)"],
  "{0} (day, month and year)": ["{0} (Tag, Monat und Jahr)", "{0} (jour, mois et année)"],
  "{0} ({1})": ["*{0} (#{1})", "*{0} (#{1})"],
  Blank: ["Lücke", "Blanc à remplir"],
  Checkbox: ["Kontrollkästchen", "Case à cocher"],
  Date: ["Datum", "Date"],
  "Email address": ["E-Mail-Adresse", "Adresse e-mail"],
  "Phone number": ["Telefonnummer", "Numéro de téléphone"],
  "State of incorporation": ["Gründungsstaat", "État de constitution"],
  "Place of incorporation": ["Gründungsort", "Lieu de constitution"],
  "Governing law": ["Anwendbares Recht", "Droit applicable"],
  "Courts with jurisdiction": ["Gerichtsstand", "Tribunaux compétents"],
  "Company name": ["Name der Gesellschaft", "Dénomination sociale"],
  "Former or original name": ["Früherer oder ursprünglicher Name", "Ancien nom ou nom d’origine"],
  "Name in the greeting": ["Name in der Anrede", "Nom dans la formule d’appel"],
  "Name of the signing party": ["Name der unterzeichnenden Partei", "Nom de la partie signataire"],
  "Party name": ["Name der Partei", "Nom de la partie"],
  "Clause {0}": ["Klausel #{0}", "Clause #{0}"],
  Footnotes: ["Fußnoten", "Notes de bas de page"],
  "Headers and footers": ["Kopf- und Fußzeilen", "En-têtes et pieds de page"],
  Signatures: ["Unterschriften", "Signatures"],

  // Answers.
  "“{0}” matches no question.": ["„{0}“ passt zu keiner Frage.", "« {0} » ne correspond à aucune question."],
  "“{0}” could mean {1}, so it was not used.": [
    "„{0}“ kann +{1} bedeuten und wurde deshalb nicht verwendet.",
    "« {0} » peut désigner +{1} et n’a donc pas été utilisé.",
  ],
  "“{0}” and “{1}” give different answers to “{2}”. Remove one of them.": [
    "„{0}“ und „{1}“ geben verschiedene Antworten auf „{2}“. Entfernen Sie eine davon.",
    "« {0} » et « {1} » donnent des réponses différentes à « {2} ». Supprimez l’une des deux.",
  ],
  "This takes one value, not a list or a record.": [
    "Hier gehört ein einzelner Wert hin, keine Liste und kein Datensatz.",
    "Il faut ici une seule valeur, et non une liste ou une fiche.",
  ],
  "This takes yes or no, not “{0}”.": [
    "Hier gehört Ja oder Nein hin, nicht „{0}“.",
    "Il faut ici oui ou non, et non « {0} ».",
  ],
  "This takes words or a number, not {0}.": [
    "Hier gehört Text oder eine Zahl hin, nicht {0}.",
    "Il faut ici du texte ou un nombre, et non {0}.",
  ],
  "This takes a list.": ["Hier gehört eine Liste hin.", "Il faut ici une liste."],
  "This takes {0}.": ["Hier wird Folgendes gebraucht: +{0}.", "Il faut ici : +{0}."],
  "{0}: {1}": ["{0}: *{1}", "{0}: *{1}"],
  "It is missing.": ["Die Angabe fehlt.", "Cette information manque."],
  "Item {0} has no “{1}”.": ["Bei Eintrag #{0} fehlt „{1}“.", "Il manque « {1} » à l’élément #{0}."],
  "“{0}” is not one of: {1}.": ["„{0}“ gehört nicht zur Auswahl: {1}.", "« {0} » ne figure pas parmi les choix : {1}."],
  "“{0}” is not {1}.": ["„{0}“ passt nicht. Erwartet wird ~{1}.", "« {0} » ne convient pas. Il faut ~{1}."],
  "“{0}” is not a date.": ["„{0}“ ist kein Datum.", "« {0} » n’est pas une date."],
  "“{0}” is not a number.": ["„{0}“ ist keine Zahl.", "« {0} » n’est pas un nombre."],
  "It must be at least {0}.": ["Der Wert muss mindestens {0} betragen.", "La valeur doit être d’au moins {0}."],
  "It must be at most {0}.": ["Der Wert darf höchstens {0} betragen.", "La valeur ne doit pas dépasser {0}."],
  "The amount must be in {0}.": ["Der Betrag muss in +{0} angegeben sein.", "Le montant doit être en +{0}."],
  "A party’s name cannot be blank, or a link.": [
    "Der Name einer Partei darf weder leer noch ein Link sein.",
    "Le nom d’une partie ne peut être ni vide ni un lien.",
  ],
  "A party’s name cannot end in “{0}”.": [
    "Der Name einer Partei darf nicht auf „{0}“ enden.",
    "Le nom d’une partie ne peut pas se terminer par « {0} ».",
  ],
  "The template has {0} here, but the answer is in {1}.": [
    "In der Vorlage steht hier {0}, die Antwort lautet aber auf {1}.",
    "Le modèle indique ici {0}, mais la réponse est en {1}.",
  ],
  "The template counts in {0} here, but the answer is in {1}.": [
    "Die Vorlage hat hier die Einheit „{0}“, die Antwort aber „{1}“.",
    "Le modèle compte ici en « {0} », mais la réponse est en « {1} ».",
  ],
  "The template goes on with “{0}”, so give only the digits before that.": [
    "In der Vorlage folgt „{0}“. Geben Sie daher nur die Ziffern davor an.",
    "Le modèle se poursuit par « {0} » : n’indiquez que les chiffres qui précèdent.",
  ],
  "The currency is not known. Give the amount with its code, such as 900 EUR.": [
    "Die Währung ist nicht bekannt. Geben Sie den Betrag mit ihrem Code an, etwa 900 EUR.",
    "La devise est inconnue. Indiquez le montant avec son code, par exemple 900 EUR.",
  ],
  "The number is too large to write in words.": [
    "Die Zahl ist zu groß, um sie in Worten zu schreiben.",
    "Le nombre est trop grand pour être écrit en lettres.",
  ],
  "There is no such date as {0}.": ["Das Datum {0} gibt es nicht.", "La date {0} n’existe pas."],
  "There is no such date as {0}. Here a date reads like {1}.": [
    "Das Datum {0} gibt es nicht. Hier schreibt man ein Datum so: {1}.",
    "La date {0} n’existe pas. Ici, une date s’écrit ainsi : {1}.",
  ],
  "Give the year of {0} in four digits.": [
    "Geben Sie das Jahr in {0} vierstellig an.",
    "Indiquez l’année de {0} sur quatre chiffres.",
  ],
  "{0} is a number, not a date. Write the date as 2027-03-15.": [
    "{0} ist eine Zahl, kein Datum. Schreiben Sie das Datum als 2027-03-15.",
    "{0} est un nombre, pas une date. Écrivez la date sous la forme 2027-03-15.",
  ],
  "“{0}” could be read two ways. Write the date as 2029-03-14.": [
    "„{0}“ lässt sich auf zwei Arten lesen. Schreiben Sie das Datum als 2029-03-14.",
    "« {0} » peut se lire de deux façons. Écrivez la date sous la forme 2029-03-14.",
  ],
  "This date is written in parts, so it needs a day, month and year, such as 2027-03-15.": [
    "Dieses Datum wird in Teilen eingesetzt und braucht daher Tag, Monat und Jahr, etwa 2027-03-15.",
    "Cette date s’écrit en plusieurs parties : il faut un jour, un mois et une année, par exemple 2027-03-15.",
  ],
  "The template has “{0}” before the year, so it cannot be {1}.": [
    "In der Vorlage beginnt das Jahr mit „{0}“, es kann also nicht {1} sein.",
    "Dans le modèle, l’année commence par « {0} » : ce ne peut donc pas être {1}.",
  ],
  "The template counts in the Reiwa era, which began in 2019.": [
    "Die Vorlage zählt nach der Reiwa-Ära, die 2019 begann.",
    "Le modèle compte selon l’ère Reiwa, qui a commencé en 2019.",
  ],
  "The date falls outside the years 1 to 9999.": [
    "Das Datum liegt außerhalb der Jahre 1 bis 9999.",
    "La date se situe hors des années 1 à 9999.",
  ],
  "A picture’s width and height are from 1 to 5000 pixels.": [
    "Breite und Höhe eines Bildes liegen zwischen 1 und 5000 Pixeln.",
    "La largeur et la hauteur d’une image vont de 1 à 5000 pixels.",
  ],
  "A picture’s src must be a data: address or Base64, or on the command line a file. Engross fetches nothing.": [
    "Die Angabe src eines Bildes muss eine data:-Adresse oder Base64 sein, in der Befehlszeile auch eine Datei. Engross lädt nichts herunter.",
    "Le src d’une image doit être une adresse data: ou du Base64 ou, en ligne de commande, un fichier. Engross ne télécharge rien.",
  ],
  "The picture is not a PNG, JPEG or GIF file.": [
    "Das Bild ist keine PNG-, JPEG- oder GIF-Datei.",
    "L’image n’est pas un fichier PNG, JPEG ou GIF.",
  ],
  "A QR code needs its data: text, or a url, an ssid or a name.": [
    "Ein QR-Code braucht Daten: Text oder eine Angabe url, ssid oder name.",
    "Un code QR a besoin de données : du texte, ou un champ url, ssid ou name.",
  ],
  "The text is too long for a QR code.": [
    "Der Text ist zu lang für einen QR-Code.",
    "Le texte est trop long pour un code QR.",
  ],
  "A table whose cells change touches another table. Put an empty paragraph between them.": [
    "Eine Tabelle, deren Zellen sich ändern, grenzt an eine andere. Fügen Sie dazwischen einen leeren Absatz ein.",
    "Un tableau dont les cellules changent en touche un autre. Insérez un paragraphe vide entre les deux.",
  ],
  "The document has more than {0} blanks, brackets and tags. Split it.": [
    "Das Dokument hat mehr als #{0} Lücken, Klammern und Tags. Teilen Sie es auf.",
    "Le document compte plus de #{0} blancs, crochets et balises. Scindez-le.",
  ],
  "That is more new text and formatting than Engross writes at once. Use shorter lists, or split the document.": [
    "Das ist mehr neuer Text samt Formatierung, als Engross auf einmal schreibt. Verwenden Sie kürzere Listen, oder teilen Sie das Dokument auf.",
    "C’est plus de texte et de mise en forme qu’Engross n’en écrit à la fois. Utilisez des listes plus courtes, ou scindez le document.",
  ],
  "The template’s loops would copy more than {0} paragraphs and tags. Use shorter lists.": [
    "Die Wiederholungen der Vorlage würden mehr als #{0} Absätze und Tags kopieren. Verwenden Sie kürzere Listen.",
    "Les répétitions du modèle copieraient plus de #{0} paragraphes et balises. Utilisez des listes plus courtes.",
  ],
  "The file is larger than {0} MB, the most that Engross reads as text. Split it.": [
    "Die Datei ist größer als #{0} MB; mehr Text liest Engross nicht. Teilen Sie sie auf.",
    "Le fichier dépasse #{0} Mo, le maximum qu’Engross lit comme texte. Scindez-le.",
  ],
  "The template’s loops would repeat more than {0} times in all. Use shorter lists.": [
    "Die Wiederholungen der Vorlage liefen insgesamt mehr als #{0}-mal. Verwenden Sie kürzere Listen.",
    "Les répétitions du modèle dépasseraient #{0} au total. Utilisez des listes plus courtes.",
  ],
  "The answers would add more than {0} characters. Use shorter lists.": [
    "Die Antworten würden mehr als #{0} Zeichen hinzufügen. Verwenden Sie kürzere Listen.",
    "Les réponses ajouteraient plus de #{0} caractères. Utilisez des listes plus courtes.",
  ],

  // What is left in a document, and faults in its tags.
  "A blank is not filled in.": ["Eine Lücke ist nicht ausgefüllt.", "Un blanc n’est pas rempli."],
  "An optional passage is still marked.": [
    "Eine optionale Passage ist noch markiert.",
    "Un passage facultatif est encore marqué.",
  ],
  "An alternative is still marked.": ["Eine Alternative ist noch markiert.", "Une variante est encore marquée."],
  "A drafting note is still in the document.": [
    "Ein Bearbeitungshinweis steht noch im Dokument.",
    "Une note de rédaction figure encore dans le document.",
  ],
  "A template tag is still in the document.": [
    "Ein Vorlagen-Tag steht noch im Dokument.",
    "Une balise du modèle figure encore dans le document.",
  ],
  "This bracket is never closed.": ["Diese Klammer wird nie geschlossen.", "Ce crochet n’est jamais fermé."],
  "This bracket is never opened.": ["Diese Klammer wird nie geöffnet.", "Ce crochet n’est jamais ouvert."],
  "This lies partly inside another condition or passage.": [
    "Dies liegt teilweise in einer anderen Bedingung oder Passage.",
    "Ceci chevauche une autre condition ou un autre passage.",
  ],
  "This tag is never closed.": ["Dieses Tag wird nie geschlossen.", "Cette balise n’est jamais fermée."],
  "This block is never closed.": ["Dieser Block wird nie geschlossen.", "Ce bloc n’est jamais fermé."],
  "This block is never closed with >>>.": [
    "Dieser Block wird nie mit >>> geschlossen.",
    "Ce bloc n’est jamais fermé par >>>.",
  ],
  "Blocks nest deeper than {0} levels here.": [
    "Blöcke sind hier tiefer als #{0} Ebenen verschachtelt.",
    "Les blocs s’imbriquent ici sur plus de #{0} niveaux.",
  ],
  "No block is open for this tag.": [
    "Für dieses Tag ist kein Block geöffnet.",
    "Aucun bloc n’est ouvert pour cette balise.",
  ],
  "No block is open for this marker.": [
    "Für diese Markierung ist kein Block geöffnet.",
    "Aucun bloc n’est ouvert pour ce repère.",
  ],
  "This tag is out of place in its block.": [
    "Dieses Tag steht in seinem Block an der falschen Stelle.",
    "Cette balise est mal placée dans son bloc.",
  ],
  "This block starts and ends in different tables, or on both sides of a table’s edge.": [
    "Dieser Block beginnt und endet in verschiedenen Tabellen oder reicht über den Rand einer Tabelle hinaus.",
    "Ce bloc commence et finit dans des tableaux différents, ou de part et d’autre du bord d’un tableau.",
  ],
  "This block starts and ends in different cells.": [
    "Dieser Block beginnt und endet in verschiedenen Zellen.",
    "Ce bloc commence et finit dans des cellules différentes.",
  ],
  "Each tag of this block needs a {0} of its own.": [
    "Jedes Tag dieses Blocks braucht ~{0} für sich.",
    "Chaque balise de ce bloc doit être seule dans ~{0}.",
  ],
  "Each tag of this block needs the same prefix, and a {0} of its own.": [
    "Jedes Tag dieses Blocks braucht dasselbe Präfix und ~{0} für sich.",
    "Chaque balise de ce bloc doit avoir le même préfixe et être seule dans ~{0}.",
  ],
  "The branches of this block are in different cells. Give each tag a row of its own.": [
    "Die Zweige dieses Blocks stehen in verschiedenen Zellen. Geben Sie jedem Tag eine eigene Zeile.",
    "Les branches de ce bloc sont dans des cellules différentes. Donnez à chaque balise sa propre ligne.",
  ],
  "It governs a row or column, but stands in no table.": [
    "Es steuert eine Zeile oder Spalte, steht aber in keiner Tabelle.",
    "Ceci régit une ligne ou une colonne, mais ne se trouve pas dans un tableau.",
  ],
  "It governs a row or cell, but stands in no table.": [
    "Es steuert eine Zeile oder Zelle, steht aber in keiner Tabelle.",
    "Ceci régit une ligne ou une cellule, mais ne se trouve pas dans un tableau.",
  ],
  "It governs a cell, but stands in no table.": [
    "Es steuert eine Zelle, steht aber in keiner Tabelle.",
    "Ceci régit une cellule, mais ne se trouve pas dans un tableau.",
  ],
  "It governs a section, but stands outside the document’s body.": [
    "Es steuert einen Abschnitt, steht aber außerhalb des Haupttexts.",
    "Ceci régit une section, mais se trouve hors du corps du document.",
  ],
  "Engross cannot remove a column from a table with merged cells.": [
    "Engross kann aus einer Tabelle mit verbundenen Zellen keine Spalte entfernen.",
    "Engross ne peut pas supprimer une colonne d’un tableau aux cellules fusionnées.",
  ],
  "A cell spans from 1 to 63 columns.": [
    "Eine Zelle reicht über 1 bis 63 Spalten.",
    "Une cellule s’étend sur 1 à 63 colonnes.",
  ],
  "“{0}” is not a colour such as FF0000.": [
    "„{0}“ ist keine Farbe wie FF0000.",
    "« {0} » n’est pas une couleur telle que FF0000.",
  ],
  "A condition without words of its own must open its paragraph.": [
    "Eine Bedingung ohne eigenen Text muss am Anfang ihres Absatzes stehen.",
    "Une condition sans texte propre doit ouvrir son paragraphe.",
  ],
  "“else:” must be the last branch.": [
    "„else:“ muss der letzte Zweig sein.",
    "« else: » doit être la dernière branche.",
  ],
  "Its braces nest deeper than {0} levels.": [
    "Die geschweiften Klammern sind tiefer als #{0} Ebenen verschachtelt.",
    "Les accolades s’imbriquent sur plus de #{0} niveaux.",
  ],
  "A closing brace has no opening one.": [
    "Zu einer schließenden geschweiften Klammer fehlt die öffnende.",
    "Une accolade fermante n’a pas d’accolade ouvrante.",
  ],
  "A parenthesis is never closed.": ["Eine runde Klammer wird nie geschlossen.", "Une parenthèse n’est jamais fermée."],
  "A brace is never closed.": ["Eine geschweifte Klammer wird nie geschlossen.", "Une accolade n’est jamais fermée."],
  "A quotation mark is never closed.": [
    "Ein Anführungszeichen wird nie geschlossen.",
    "Un guillemet n’est jamais fermé.",
  ],
  "It asks for {0}, which Engross does not support.": [
    "Es verlangt ~{0}. Das unterstützt Engross nicht.",
    "Ceci demande ~{0}, ce qu’Engross ne prend pas en charge.",
  ],
  "Only a name can open a section, not a calculation.": [
    "Nur ein Name kann einen Abschnitt eröffnen, keine Berechnung.",
    "Seul un nom peut ouvrir une section, pas un calcul.",
  ],
  "Only a name can stand in single braces, not a calculation.": [
    "In einfachen geschweiften Klammern kann nur ein Name stehen, keine Berechnung.",
    "Seul un nom peut figurer entre accolades simples, pas un calcul.",
  ],
  "Its fields nest too deeply.": ["Die Felder sind zu tief verschachtelt.", "Les champs sont trop imbriqués."],
  "It holds a {0} field, which Engross cannot work out.": [
    "Es enthält ein Feld {0}, das Engross nicht berechnen kann.",
    "Ceci contient un champ {0}, qu’Engross ne sait pas calculer.",
  ],
  "An IF field reads: IF value = value “yes” “no”.": [
    'Ein IF-Feld lautet: IF Wert = Wert "ja" "nein".',
    'Un champ IF s’écrit : IF valeur = valeur "oui" "non".',
  ],
  "Engross does not support “{0}”.": ["Engross unterstützt „{0}“ nicht.", "Engross ne prend pas en charge « {0} »."],
  "Engross does not support a condition in a loop’s own tag. Put it inside the loop.": [
    "Engross unterstützt keine Bedingung im Tag einer Schleife. Setzen Sie sie in die Schleife.",
    "Engross n’accepte pas de condition dans la balise d’une boucle. Placez-la à l’intérieur de la boucle.",
  ],
  "Engross does not read this notation for conditions.": [
    "Engross liest Bedingungen in dieser Schreibweise nicht.",
    "Engross ne lit pas les conditions écrites de cette façon.",
  ],
  "A loop reads “for item in list”.": [
    "Eine Schleife lautet „for Eintrag in Liste“.",
    "Une boucle s’écrit « for élément in liste ».",
  ],
  "An assignment reads “set name = value”.": [
    "Eine Zuweisung lautet „set Name = Wert“.",
    "Une affectation s’écrit « set nom = valeur ».",
  ],
  "It brings in another file, which Engross does not do.": [
    "Es bindet eine andere Datei ein. Das tut Engross nicht.",
    "Ceci insère un autre fichier, ce qu’Engross ne fait pas.",
  ],
  "It does not name a list.": ["Es nennt keine Liste.", "Ceci ne désigne pas une liste."],
  "Engross has no statement called “{0}”.": [
    "Engross kennt keine Anweisung „{0}“.",
    "Engross ne connaît pas d’instruction « {0} ».",
  ],
  "Engross has no block called “{0}”.": [
    "Engross kennt keinen Block „{0}“.",
    "Engross ne connaît pas de bloc « {0} ».",
  ],
  "Engross has no format called “{0}”.": [
    "Engross kennt kein Format „{0}“.",
    "Engross ne connaît pas de format « {0} ».",
  ],
  "Engross has no function called “{0}”.": [
    "Engross kennt keine Funktion „{0}“.",
    "Engross ne connaît pas de fonction « {0} ».",
  ],
  "Engross has no filter or function called “{0}”.": [
    "Engross kennt keinen Filter und keine Funktion „{0}“.",
    "Engross ne connaît ni filtre ni fonction « {0} ».",
  ],
  "“{0}” is given too few values.": ["„{0}“ erhält zu wenige Werte.", "« {0} » reçoit trop peu de valeurs."],
  "“{0}” is given too many values.": ["„{0}“ erhält zu viele Werte.", "« {0} » reçoit trop de valeurs."],
  "“{0}” is not expected here.": ["„{0}“ wird hier nicht erwartet.", "« {0} » n’est pas attendu ici."],
  "“{0}” has no meaning here.": ["„{0}“ hat hier keine Bedeutung.", "« {0} » n’a pas de sens ici."],
  "A “{0}” is missing.": ["Ein „{0}“ fehlt.", "Il manque un « {0} »."],
  "Something is missing at its end.": ["Am Ende fehlt etwas.", "Il manque quelque chose à la fin."],
  "A name is missing after a full stop.": ["Nach einem Punkt fehlt ein Name.", "Il manque un nom après un point."],
  "It is longer than {0} characters.": ["Es ist länger als #{0} Zeichen.", "Ceci dépasse #{0} caractères."],
  "It nests deeper than {0} levels.": [
    "Es ist tiefer als #{0} Ebenen verschachtelt.",
    "Ceci s’imbrique sur plus de #{0} niveaux.",
  ],
  "Its text would be longer than a million characters.": [
    "Der Text wäre länger als eine Million Zeichen.",
    "Le texte dépasserait un million de caractères.",
  ],
  "Its result would be longer than a million characters.": [
    "Das Ergebnis wäre länger als eine Million Zeichen.",
    "Le résultat dépasserait un million de caractères.",
  ],
  "Its result has more than {0} digits.": [
    "Das Ergebnis hat mehr als #{0} Ziffern.",
    "Le résultat compte plus de #{0} chiffres.",
  ],
  "It divides by zero.": ["Es wird durch null geteilt.", "Il y a une division par zéro."],
  "It mixes {0} and {1}.": ["Es vermischt {0} und {1}.", "Ceci mélange {0} et {1}."],
  "Months cannot be compared with days or weeks.": [
    "Monate lassen sich nicht mit Tagen oder Wochen vergleichen.",
    "Des mois ne peuvent pas être comparés à des jours ou à des semaines.",
  ],
  "Months cannot be added to days or weeks.": [
    "Monate lassen sich nicht zu Tagen oder Wochen addieren.",
    "Des mois ne peuvent pas être ajoutés à des jours ou à des semaines.",
  ],
  "“{0}” cannot be compared with “{1}”.": [
    "„{0}“ lässt sich nicht mit „{1}“ vergleichen.",
    "« {0} » ne peut pas être comparé à « {1} ».",
  ],
  "Nothing gives “{0}” a value.": ["Nichts gibt „{0}“ einen Wert.", "Rien ne donne de valeur à « {0} »."],
  "Its answer is one value, where a list is needed.": [
    "Die Antwort ist ein einzelner Wert, gebraucht wird aber eine Liste.",
    "La réponse est une seule valeur, alors qu’il faut une liste.",
  ],
  "Its answer is a record ({0}), where one value is needed.": [
    "Die Antwort ist ein Datensatz ({0}), gebraucht wird aber ein einzelner Wert.",
    "La réponse est une fiche ({0}), alors qu’il faut une seule valeur.",
  ],

  // Cross-references.
  "The reference “{0}” in {1} could mean several clauses, whose numbers have changed. It was left as it is.": [
    "Der Verweis „{0}“ (~{1}) kann mehrere Klauseln meinen, deren Nummern sich geändert haben. Er blieb unverändert.",
    "Le renvoi « {0} » (~{1}) peut viser plusieurs clauses dont les numéros ont changé. Il a été laissé tel quel.",
  ],
  "The reference “{0}” in {1} points at a clause that is gone.": [
    "Der Verweis „{0}“ (~{1}) zeigt auf eine Klausel, die entfallen ist.",
    "Le renvoi « {0} » (~{1}) vise une clause qui a été supprimée.",
  ],
  "The reference “{0}” in {1} is now “{2}”.": [
    "Der Verweis „{0}“ (~{1}) lautet jetzt „{2}“.",
    "Le renvoi « {0} » (~{1}) devient « {2} ».",
  ],
  "Clause {0} is gone, but not the paragraphs under it. They now start at {1}, under another clause.": [
    "Klausel {0} ist entfallen, die Absätze darunter aber nicht. Sie beginnen jetzt bei {1}, unter einer anderen Klausel.",
    "La clause {0} a été supprimée, mais pas ses paragraphes. Ils commencent désormais à {1}, sous une autre clause.",
  ],
  "Cross-references were not brought up to date, since some changes were not written. Check them.": [
    "Die Querverweise wurden nicht aktualisiert, weil einige Änderungen nicht geschrieben wurden. Prüfen Sie sie.",
    "Les renvois n’ont pas été mis à jour, car certaines modifications n’ont pas été écrites. Vérifiez-les.",
  ],

  // Writing.
  "The document has changed since it was read, so nothing was written. Try again.": [
    "Das Dokument hat sich seit dem Lesen geändert, daher wurde nichts geschrieben. Versuchen Sie es erneut.",
    "Le document a changé depuis sa lecture : rien n’a été écrit. Réessayez.",
  ],
  "The place for “{0}” has changed in the document, so this answer was set aside.": [
    "Die Stelle für „{0}“ hat sich im Dokument geändert, daher wurde diese Antwort zurückgestellt.",
    "L’emplacement de « {0} » a changé dans le document : cette réponse a été mise de côté.",
  ],
  "The document has a new drafting note, which would be removed. Check it, then fill in again.": [
    "Das Dokument enthält einen neuen Bearbeitungshinweis, der entfernt würde. Prüfen Sie ihn, und füllen Sie dann erneut aus.",
    "Le document contient une nouvelle note de rédaction, qui serait supprimée. Vérifiez-la, puis remplissez de nouveau.",
  ],
  "The document is protected against editing. In Word, choose Review > Restrict Editing > Stop Protection, or ask its owner for an open copy.":
    [
      "Das Dokument ist gegen Bearbeitung geschützt. Wählen Sie in Word Überprüfen > Bearbeitung einschränken > Schutz aufheben, oder bitten Sie den Eigentümer um eine ungeschützte Kopie.",
      "Le document est protégé contre la modification. Dans Word, choisissez Révision > Restreindre la modification > Désactiver la protection, ou demandez une copie non protégée à son propriétaire.",
    ],
  "The document is protected: only its form fields may be filled in. In Word, choose Review > Restrict Editing > Stop Protection, or ask its owner for an open copy.":
    [
      "Das Dokument ist geschützt: Nur seine Formularfelder dürfen ausgefüllt werden. Wählen Sie in Word Überprüfen > Bearbeitung einschränken > Schutz aufheben, oder bitten Sie den Eigentümer um eine ungeschützte Kopie.",
      "Le document est protégé : seuls ses champs de formulaire peuvent être remplis. Dans Word, choisissez Révision > Restreindre la modification > Désactiver la protection, ou demandez une copie non protégée à son propriétaire.",
    ],
  "The document is protected: it allows only tracked changes. Turn tracking on and try again.": [
    "Das Dokument ist geschützt: Es erlaubt nur nachverfolgte Änderungen. Schalten Sie die Nachverfolgung ein, und versuchen Sie es erneut.",
    "Le document est protégé : il n’autorise que les modifications suivies. Activez le suivi et réessayez.",
  ],
  "“{0}” in {1} stands in a locked content control. In Word, choose Developer > Properties and untick “Contents cannot be edited”, or leave it unanswered.":
    [
      "„{0}“ (~{1}) steht in einem gesperrten Inhaltssteuerelement. Heben Sie in Word unter Entwicklertools > Eigenschaften die Sperre des Inhalts auf, oder lassen Sie die Frage offen.",
      "« {0} » (~{1}) se trouve dans un contrôle de contenu verrouillé. Dans Word, déverrouillez son contenu sous Développeur > Propriétés, ou laissez la question sans réponse.",
    ],
  "This paragraph should be in the document, but is not.": [
    "Dieser Absatz sollte im Dokument stehen, fehlt aber.",
    "Ce paragraphe devrait figurer dans le document, mais il est absent.",
  ],
  "There is a paragraph too many at {0}.": [
    "Hier steht ein Absatz zu viel (~{0}).",
    "Il y a ici un paragraphe de trop (~{0}).",
  ],
  "The text in {0} should read “{1}”.": [
    "Der Text (~{0}) sollte „{1}“ lauten.",
    "Le texte (~{0}) devrait être « {1} ».",
  ],
  "Not written in {0}: {1}. Change it by hand.": [
    "Nicht geschrieben (~{0}): ~{1}. Ändern Sie die Stelle von Hand.",
    "Non écrit (~{0}) : ~{1}. Modifiez ce passage à la main.",
  ],
  "Word would not hand over the document ({0}; {1}). Save it, then try again.": [
    "Word hat das Dokument nicht übergeben ({0}; {1}). Speichern Sie es, und versuchen Sie es erneut.",
    "Word n’a pas transmis le document ({0}; {1}). Enregistrez-le, puis réessayez.",
  ],
  "Word would not change what Engross keeps in the document ({0}).": [
    "Word hat die Daten, die Engross im Dokument ablegt, nicht geändert ({0}).",
    "Word n’a pas modifié les données qu’Engross conserve dans le document ({0}).",
  ],
  "Word stopped before anything was written: {0}": [
    "Word hat abgebrochen, bevor etwas geschrieben wurde: {0}",
    "Word s’est arrêté avant d’écrire quoi que ce soit : {0}",
  ],
  "Words that were written may still be highlighted. Check them.": [
    "Geschriebene Wörter sind möglicherweise noch hervorgehoben. Prüfen Sie sie.",
    "Des mots écrits sont peut-être encore surlignés. Vérifiez-les.",
  ],
  "You typed here just as Engross was writing, and your words may be gone. This is how it read.": [
    "Sie haben hier getippt, während Engross schrieb, und Ihre Wörter fehlen möglicherweise. So lautete die Stelle.",
    "Vous avez tapé ici pendant qu’Engross écrivait, et vos mots ont peut-être disparu. Voici ce qui était écrit.",
  ],
  "Word would not hand the document back, so what was written is not checked. Read it through.": [
    "Word hat das Dokument nicht zurückgegeben, daher ist das Geschriebene nicht geprüft. Lesen Sie es durch.",
    "Word n’a pas rendu le document : ce qui a été écrit n’est pas vérifié. Relisez-le.",
  ],
  "An empty paragraph may be left where a passage has gone. Check it.": [
    "Wo eine Passage entfallen ist, kann ein leerer Absatz geblieben sein. Prüfen Sie das.",
    "Un paragraphe vide est peut-être resté là où un passage a disparu. Vérifiez-le.",
  ],
  "The comment was not added: {0}.": [
    "Der Kommentar wurde nicht eingefügt: ~{0}.",
    "Le commentaire n’a pas été ajouté : ~{0}.",
  ],
  "A comment needs some words of the main text to stand on.": [
    "Ein Kommentar muss sich auf Wörter im Haupttext beziehen.",
    "Un commentaire doit porter sur des mots du texte principal.",
  ],
  "Word stopped while {0}: {1}": ["Word hat ~{0} abgebrochen: {1}", "Word s’est arrêté ~{0} : {1}"],
  "This version of Word lets no add-in turn on Track Changes. Turn it on in the Review tab and try again.": [
    "In dieser Word-Version kann kein Add-In „Änderungen nachverfolgen“ einschalten. Schalten Sie es unter „Überprüfen“ ein, und versuchen Sie es erneut.",
    "Cette version de Word ne permet à aucun complément d’activer le suivi des modifications. Activez-le dans l’onglet Révision et réessayez.",
  ],
  "Word would not turn on Track Changes, so nothing was written. Turn it on in the Review tab and try again.": [
    "Word hat „Änderungen nachverfolgen“ nicht eingeschaltet, daher wurde nichts geschrieben. Schalten Sie es unter „Überprüfen“ ein, und versuchen Sie es erneut.",
    "Word n’a pas activé le suivi des modifications : rien n’a été écrit. Activez-le dans l’onglet Révision et réessayez.",
  ],
  "The self-check writes in the document, so it needs an empty one. Open a new blank document and run it there.": [
    "Der Selbsttest schreibt in das Dokument und braucht daher ein leeres. Öffnen Sie ein neues leeres Dokument, und starten Sie ihn dort.",
    "L’autotest écrit dans le document : il lui en faut un vide. Ouvrez un nouveau document vierge et lancez-le depuis celui-ci.",
  ],
  "Turn off Track Changes, then run the self-check.": [
    "Schalten Sie „Änderungen nachverfolgen“ aus, und starten Sie dann den Selbsttest.",
    "Désactivez le suivi des modifications, puis lancez l’autotest.",
  ],

  // Word files.
  "The file is damaged: {0}. Get a fresh copy, or open it in Word with Open and Repair and save it again.": [
    "Die Datei ist beschädigt: ~{0}. Besorgen Sie eine neue Kopie, oder öffnen Sie sie in Word mit „Öffnen und reparieren“ und speichern Sie sie erneut.",
    "Le fichier est endommagé : ~{0}. Procurez-vous une nouvelle copie, ou ouvrez-le dans Word avec « Ouvrir et réparer » et réenregistrez-le.",
  ],
  "The file is beyond what Engross reads: {0}. Split the document, or save it again in Word.": [
    "Die Datei übersteigt, was Engross liest: ~{0}. Teilen Sie das Dokument auf, oder speichern Sie es in Word erneut.",
    "Le fichier dépasse ce qu’Engross peut lire : ~{0}. Scindez le document, ou réenregistrez-le dans Word.",
  ],
  "The file is not a Word document: {0}. Open it in Word and save it as .docx.": [
    "Die Datei ist kein Word-Dokument: ~{0}. Öffnen Sie sie in Word, und speichern Sie sie als .docx.",
    "Le fichier n’est pas un document Word : ~{0}. Ouvrez-le dans Word et enregistrez-le en .docx.",
  ],
  "The file is empty. Save or download it again.": [
    "Die Datei ist leer. Speichern Sie sie erneut, oder laden Sie sie erneut herunter.",
    "Le fichier est vide. Enregistrez-le ou téléchargez-le de nouveau.",
  ],
  "The file is password-protected. Open it in Word, remove the password (File > Info > Protect Document) and save it.":
    [
      "Die Datei ist kennwortgeschützt. Öffnen Sie sie in Word, entfernen Sie das Kennwort (Datei > Informationen > Dokument schützen), und speichern Sie sie.",
      "Le fichier est protégé par un mot de passe. Ouvrez-le dans Word, supprimez le mot de passe (Fichier > Informations > Protéger le document) et enregistrez-le.",
    ],
  "The file is a password-protected archive. Unpack it, and use the document inside.": [
    "Die Datei ist ein kennwortgeschütztes Archiv. Entpacken Sie es, und verwenden Sie das Dokument darin.",
    "Le fichier est une archive protégée par un mot de passe. Décompressez-la et utilisez le document qu’elle contient.",
  ],
  "The file is in the old Word 97-2003 .doc format. Open it in Word and save it as .docx.": [
    "Die Datei hat das alte .doc-Format von Word 97-2003. Öffnen Sie sie in Word, und speichern Sie sie als .docx.",
    "Le fichier est à l’ancien format .doc de Word 97-2003. Ouvrez-le dans Word et enregistrez-le en .docx.",
  ],

  // Files of answers and of settings.
  "The file is not in UTF-8, so its accented letters cannot be read. Save it as UTF-8.": [
    "Die Datei ist nicht in UTF-8 gespeichert, daher sind Umlaute und Akzente nicht lesbar. Speichern Sie sie als UTF-8.",
    "Le fichier n’est pas en UTF-8 : ses lettres accentuées sont illisibles. Enregistrez-le en UTF-8.",
  ],
  "The {0} must be one JSON object, in braces.": [
    "~{0} muss ein einzelnes JSON-Objekt in geschweiften Klammern sein.",
    "~{0} doit être un seul objet JSON, entre accolades.",
  ],
  "The {0} cannot be read: it is not valid JSON ({1}). Correct it and try again.": [
    "~{0} ist kein gültiges JSON ({1}). Korrigieren Sie das, und versuchen Sie es erneut.",
    "~{0} n’est pas du JSON valide ({1}). Corrigez et réessayez.",
  ],
  "The {0} cannot be read: it is not valid JSON on line {1} ({2}). Correct it and try again.": [
    "~{0} ist in Zeile #{1} kein gültiges JSON ({2}). Korrigieren Sie das, und versuchen Sie es erneut.",
    "~{0} n’est pas du JSON valide à la ligne #{1} ({2}). Corrigez et réessayez.",
  ],
  "The {0} gives “{1}” twice. Remove one of them.": [
    "~{0} nennt „{1}“ zweimal. Entfernen Sie eine der Angaben.",
    "~{0} indique « {1} » deux fois. Supprimez l’une des deux mentions.",
  ],
  "The number {0} has more digits than JSON keeps. Put it in quotes.": [
    "Die Zahl {0} hat mehr Ziffern, als JSON behält. Setzen Sie sie in Anführungszeichen.",
    "Le nombre {0} a plus de chiffres que JSON n’en conserve. Mettez-le entre guillemets.",
  ],
  "The settings cannot be used. {0}": [
    "Die Einstellungen sind nicht verwendbar. *{0}",
    "Les paramètres sont inutilisables. *{0}",
  ],
  "The schema cannot be used. {0}": ["Das Schema ist nicht verwendbar. *{0}", "Le schéma est inutilisable. *{0}"],
  "These answers were saved by a later Engross. Update Engross to use them.": [
    "Diese Antworten wurden mit einem neueren Engross gespeichert. Aktualisieren Sie Engross, um sie zu verwenden.",
    "Ces réponses ont été enregistrées par un Engross plus récent. Mettez Engross à jour pour les utiliser.",
  ],
  "These settings are from a later Engross (version {0}). Update Engross to use them.": [
    "Diese Einstellungen stammen aus einem neueren Engross (Version {0}). Aktualisieren Sie Engross, um sie zu verwenden.",
    "Ces paramètres proviennent d’un Engross plus récent (version {0}). Mettez Engross à jour pour les utiliser.",
  ],
  "Its schema_version is {0}, and Engross reads version 1.": [
    "Seine schema_version ist {0}, Engross liest aber Version 1.",
    "Sa schema_version est {0}, alors qu’Engross lit la version 1.",
  ],
  "“$engross” must be {0}.": ["„$engross“ muss {0} sein.", "« $engross » doit valoir {0}."],
  "“{0}” does not belong beside “questions”.": [
    "„{0}“ gehört nicht neben „questions“.",
    "« {0} » n’a pas sa place à côté de « questions ».",
  ],
  "“questions” must be an object, with an entry for each question.": [
    "„questions“ muss ein Objekt mit einem Eintrag je Frage sein.",
    "« questions » doit être un objet, avec une entrée par question.",
  ],
  "“{0}” and “{1}” are the same question.": [
    "„{0}“ und „{1}“ sind dieselbe Frage.",
    "« {0} » et « {1} » sont la même question.",
  ],
  '“{0}” must be an object, such as {"label": "Rent"}.': [
    '„{0}“ muss ein Objekt sein, etwa {"label": "Miete"}.',
    '« {0} » doit être un objet, par exemple {"label": "Loyer"}.',
  ],
  "“{0}” has “{1}”, which is no setting.": [
    "„{0}“ enthält „{1}“, was keine Einstellung ist.",
    "« {0} » contient « {1} », qui n’est pas un paramètre.",
  ],
  "The {0} of “{1}” must be {2}.": [
    "Für „{0}“ bei „{1}“ wird ~{2} erwartet.",
    "Pour « {0} » de « {1} », il faut ~{2}.",
  ],
  "The formula of “{0}” cannot be read. {1}": [
    "Die Formel von „{0}“ ist nicht lesbar. *{1}",
    "La formule de « {0} » est illisible. *{1}",
  ],
  "The default of “{0}” must be one of its options.": [
    "Die Vorgabe von „{0}“ muss zu den Auswahlmöglichkeiten gehören.",
    "La valeur par défaut de « {0} » doit figurer parmi ses choix.",
  ],
  "“{0}” {1}.": ["„{0}“ ~{1}.", "« {0} » ~{1}."],
  "“{0}” is computed from “{1}”, which is not in the schema.": [
    "„{0}“ wird aus „{1}“ berechnet, das im Schema fehlt.",
    "« {0} » est calculé à partir de « {1} », qui ne figure pas dans le schéma.",
  ],
  "“{0}” cannot be computed. {1}": ["„{0}“ lässt sich nicht berechnen. *{1}", "« {0} » ne peut pas être calculé. *{1}"],
  "“{0}” has the type “{1}”, which Engross does not know.": [
    "„{0}“ hat den Typ „{1}“, den Engross nicht kennt.",
    "« {0} » est de type « {1} », qu’Engross ne connaît pas.",
  ],
  "These values are computed from one another: {0}.": [
    "Diese Werte werden auseinander berechnet: {0}.",
    "Ces valeurs sont calculées les unes à partir des autres : {0}.",
  ],
  "The schema gives “{0}” {1} positions, but the template has it {2} times.": [
    "Das Schema gibt „{0}“ #{1} Positionen, in der Vorlage kommt es aber #{2}-mal vor.",
    "Le schéma donne à « {0} » #{1} positions, mais le modèle le contient #{2} fois.",
  ],
  "The schema lists {0}, which the template does not have.": [
    "Das Schema nennt {0}, was in der Vorlage nicht vorkommt.",
    "Le schéma mentionne {0}, que le modèle ne contient pas.",
  ],
  "The component “{0}” brings in another template, which Engross does not do.": [
    "Die Komponente „{0}“ bindet eine andere Vorlage ein. Das tut Engross nicht.",
    "Le composant « {0} » insère un autre modèle, ce qu’Engross ne fait pas.",
  ],
  "The standing data for “{0}” does not fit its definitions. {1}": [
    "Die Stammdaten für „{0}“ passen nicht zu ihren Definitionen. *{1}",
    "Les données permanentes de « {0} » ne correspondent pas à leurs définitions. *{1}",
  ],
  "The settings refer to parties.json, which only the command line can read.": [
    "Die Einstellungen verweisen auf parties.json, die nur die Befehlszeile lesen kann.",
    "Les paramètres renvoient à parties.json, que seule la ligne de commande peut lire.",
  ],
  "parties.json has nothing for {0}.": [
    "parties.json enthält nichts für {0}.",
    "parties.json ne contient rien pour {0}.",
  ],
} satisfies Section;

/** Parts of messages. They are never translated on their own, where they could be a document's words. */
export const PHRASES = {
  ...PLACES,

  // What an answer or a setting must be.
  "yes or no": ["Ja oder Nein", "oui ou non"],
  "true or false": ["true oder false", "true ou false"],
  "a length of time": ["eine Zeitspanne", "une durée"],
  "an amount": ["ein Betrag", "un montant"],
  "an answer": ["eine Antwort", "une réponse"],
  "a number": ["eine Zahl", "un nombre"],
  "a date": ["ein Datum", "une date"],
  "a whole number": ["eine ganze Zahl", "un nombre entier"],
  text: ["Text", "du texte"],
  "text that is not empty": ["ein nicht leerer Text", "un texte non vide"],
  "a list of different texts": ["eine Liste verschiedener Texte", "une liste de textes différents"],
  "one of {0}": ["einer der Werte {0}", "l’une des valeurs {0}"],
  "one of: {0}": ["einer dieser Werte: {0}", "l’une de ces valeurs : {0}"],
  "must be a list of aliases, or else the file needs a _meta entry": [
    "muss eine Liste von Aliasnamen sein, sonst braucht die Datei einen Eintrag _meta",
    "doit être une liste d’alias, faute de quoi le fichier a besoin d’une entrée _meta",
  ],
  "must be an object, as the file has a _meta entry": [
    "muss ein Objekt sein, da die Datei einen Eintrag _meta hat",
    "doit être un objet, puisque le fichier a une entrée _meta",
  ],
  "needs its aliases as a list of texts": [
    "braucht „aliases“ als Liste von Texten",
    "exige pour « aliases » une liste de textes",
  ],
  "has the type “{0}”, which is not date, money or party": [
    "hat den Typ „{0}“ statt date, money oder party",
    "est de type « {0} », et non date, money ou party",
  ],
  "needs its currency as a code such as USD": [
    "braucht „currency“ als Code wie USD",
    "exige pour « currency » un code tel que USD",
  ],
  'needs its positions as a list such as [{"role": "rent"}]': [
    'braucht „positions“ als Liste wie [{"role": "rent"}]',
    'exige pour « positions » une liste telle que [{"role": "rent"}]',
  ],
  'needs computed as {"from": key, "op": "+" or "-", "value": "5 years"}': [
    'braucht „computed“ als {"from": Schlüssel, "op": "+" oder "-", "value": "5 years"}',
    'exige « computed » sous la forme {"from": clé, "op": "+" ou "-", "value": "5 years"}',
  ],

  // Kinds of file, as they open a sentence.
  "settings file": ["Die Einstellungsdatei", "Le fichier de paramètres"],
  "answers file": ["Die Antwortdatei", "Le fichier de réponses"],
  profile: ["Das Profil", "Le profil"],
  playbook: ["Das Playbook", "Le référentiel"],
  list: ["Die Liste", "La liste"],

  // What a tag needs or asks for.
  paragraph: ["einen Absatz", "son paragraphe"],
  row: ["eine Zeile", "sa ligne"],
  cell: ["eine Zelle", "sa cellule"],
  "raw XML": ["rohes XML", "du XML brut"],
  HTML: ["HTML", "du HTML"],
  "a picture module": ["ein Bildmodul", "un module d’images"],
  "other delimiters": ["andere Begrenzungszeichen", "d’autres délimiteurs"],

  // What Word was doing, and what it would not do.
  writing: ["beim Schreiben", "pendant l’écriture"],
  "taking off the highlighting": ["beim Entfernen der Hervorhebung", "en retirant le surlignage"],
  "turning Track Changes back off": [
    "beim Ausschalten der Nachverfolgung",
    "en désactivant le suivi des modifications",
  ],
  "this version of Word lets no add-in write in a text box": [
    "In dieser Word-Version kann kein Add-In in ein Textfeld schreiben",
    "cette version de Word ne permet à aucun complément d’écrire dans une zone de texte",
  ],
  "this version of Word lets no add-in write in a note": [
    "In dieser Word-Version kann kein Add-In in eine Fuß- oder Endnote schreiben",
    "cette version de Word ne permet à aucun complément d’écrire dans une note",
  ],
  "Word lets an add-in repeat only rows that have the same cells": [
    "Word lässt ein Add-In nur Zeilen mit gleichen Zellen wiederholen",
    "Word ne permet à un complément de répéter que des lignes ayant les mêmes cellules",
  ],
  "this version of Word lets no add-in write a comment": [
    "in dieser Word-Version kann kein Add-In einen Kommentar schreiben",
    "cette version de Word ne permet à aucun complément d’écrire un commentaire",
  ],
  "Word lets an add-in comment only on the main text": [
    "Word lässt ein Add-In nur den Haupttext kommentieren",
    "Word ne permet à un complément de commenter que le texte principal",
  ],
  "Word refused it ({0})": ["Word hat ihn abgelehnt ({0})", "Word l’a refusé ({0})"],
  "Word had stopped by then": ["Word hatte zuvor abgebrochen", "Word s’était déjà arrêté"],
  "the change that it explains was not written": [
    "die Änderung, die er erläutert, wurde nicht geschrieben",
    "la modification qu’il explique n’a pas été écrite",
  ],
  "Word could not find the exact place": [
    "Word konnte die genaue Stelle nicht finden",
    "Word n’a pas trouvé l’emplacement exact",
  ],

  // What is wrong with a file.
  "it is a PDF": ["Sie ist eine PDF-Datei", "c’est un PDF"],
  "it is RTF": ["Sie ist eine RTF-Datei", "c’est un fichier RTF"],
  "it is an Excel workbook": ["Sie ist eine Excel-Arbeitsmappe", "c’est un classeur Excel"],
  "it is a PowerPoint presentation": ["Sie ist eine PowerPoint-Präsentation", "c’est une présentation PowerPoint"],
  "it is an OpenDocument file": ["Sie ist eine OpenDocument-Datei", "c’est un fichier OpenDocument"],
  "it is a zip archive": ["Sie ist ein ZIP-Archiv", "c’est une archive zip"],
  "it is not a .docx package": ["Sie ist kein .docx-Paket", "ce n’est pas un paquet .docx"],
  "it is cut short": ["Das Ende fehlt", "la fin manque"],
  "it holds {0} twice": ["Sie enthält {0} zweimal", "il contient {0} deux fois"],
  "it has more than {0} parts": ["Sie hat mehr als #{0} Teile", "il compte plus de #{0} parties"],
  "it uses the prefix w for something other than Word's own markup": [
    "Sie verwendet das Präfix w für etwas anderes als die Auszeichnung von Word",
    "il utilise le préfixe w pour autre chose que le balisage de Word",
  ],
  "its main text is missing": ["Ihr Haupttext fehlt", "son texte principal manque"],
  "its list of parts cannot be read": [
    "Die Liste ihrer Teile ist nicht lesbar",
    "la liste de ses parties est illisible",
  ],
  "{0} is missing": ["{0} fehlt", "{0} manque"],
  "{0} is cut short": ["{0} ist unvollständig", "{0} est tronqué"],
  "{0} cannot be unpacked": ["{0} lässt sich nicht entpacken", "{0} ne peut pas être décompressé"],
  "{0} fails its checksum": ["Die Prüfsumme von {0} stimmt nicht", "la somme de contrôle de {0} est fausse"],
  "{0} overlaps another part": ["{0} überschneidet sich mit einem anderen Teil", "{0} chevauche une autre partie"],
  "it has more than {0} XML elements": ["Sie hat mehr als #{0} XML-Elemente", "il compte plus de #{0} éléments XML"],
  "it has more than {0} paragraphs, rows and controls": [
    "Sie hat mehr als #{0} Absätze, Zeilen und Steuerelemente",
    "il compte plus de #{0} paragraphes, lignes et contrôles",
  ],
  "it is larger than {0} MB": ["Sie ist größer als #{0} MB", "il fait plus de #{0} Mo"],
  "it unpacks to over {0} MB": ["Sie ist entpackt größer als #{0} MB", "il dépasse #{0} Mo une fois décompressé"],
  "its text and formatting unpack to over {0} MB": [
    "Ihr Text und ihre Formatierung sind entpackt größer als #{0} MB",
    "son texte et sa mise en forme dépassent #{0} Mo une fois décompressés",
  ],
  "{0} is not valid {1} text": ["{0} ist kein gültiger {1}-Text", "{0} n’est pas du texte {1} valide"],
  "a field nests deeper than {0} levels": [
    "Ein Feld ist tiefer als #{0} Ebenen verschachtelt",
    "un champ s’imbrique sur plus de #{0} niveaux",
  ],
  "a style nests deeper than {0} levels": [
    "Eine Formatvorlage ist tiefer als #{0} Ebenen verschachtelt",
    "un style s’imbrique sur plus de #{0} niveaux",
  ],
  "{0} nests deeper than {1} levels": [
    "{0} ist tiefer als #{1} Ebenen verschachtelt",
    "{0} s’imbrique sur plus de #{1} niveaux",
  ],
  "{0} has a document type declaration, which Word never writes": [
    "{0} hat eine Dokumenttypdeklaration, die Word nie schreibt",
    "{0} contient une déclaration de type de document, que Word n’écrit jamais",
  ],
  "{0} is not well-formed XML ({1})": [
    "{0} ist kein wohlgeformtes XML (~{1})",
    "{0} n’est pas du XML bien formé (~{1})",
  ],
  "an unknown entity": ["eine unbekannte Entität", "une entité inconnue"],
  "text outside the root": ["Text außerhalb des Wurzelelements", "du texte hors de l’élément racine"],
  "a stray end tag": ["ein verirrtes End-Tag", "une balise de fin isolée"],
  "a broken tag": ["ein fehlerhaftes Tag", "une balise incorrecte"],
  "the prefix of {0} is not declared": [
    "das Präfix von {0} ist nicht deklariert",
    "le préfixe de {0} n’est pas déclaré",
  ],
} satisfies Section;
