/**
 * What src/review says, for said-in-review.ts, which explains the signs `@`, `<` and `^`. It is no part of `CATALOGUE`,
 * so that it loads only with the Review tab. The translations are model-written.
 */
import type { Section } from "../language";

export const REVIEW_TITLES = {
  // Key terms.
  "Effective date": ["Inkrafttreten", "Date d’entrée en vigueur"],
  Term: ["Laufzeit", "Durée"],
  "Renewal term": ["Verlängerungszeitraum", "Durée de reconduction"],
  "Notice to stop renewal": ["Kündigungsfrist vor Verlängerung", "Préavis de non-reconduction"],
  "Notice to terminate without cause": ["Frist für die ordentliche Kündigung", "Préavis de résiliation sans motif"],
  "Time to pay": ["Zahlungsfrist", "Délai de paiement"],
  "Liability cap": ["Haftungshöchstbetrag", "Plafond de responsabilité"],
  "Governing law": ["Anwendbares Recht", "Droit applicable"],

  // An NDA's points.
  "Confidential information must be identified as such": [
    "Vertrauliche Informationen sind als solche zu kennzeichnen",
    "Les informations confidentielles doivent être désignées comme telles",
  ],
  "Only technical information is confidential": [
    "Nur technische Informationen sind vertraulich",
    "Seules les informations techniques sont confidentielles",
  ],
  "Oral information is covered": ["Mündliche Informationen sind erfasst", "Les informations orales sont couvertes"],
  "Use is limited to the purpose": ["Die Nutzung ist zweckgebunden", "L’utilisation est limitée à l’objet convenu"],
  "Employees may be told": ["Weitergabe an Mitarbeiter ist erlaubt", "La communication aux salariés est permise"],
  "Advisers or other outsiders may be told": [
    "Weitergabe an Berater oder andere Dritte ist erlaubt",
    "La communication aux conseils ou à d’autres tiers est permise",
  ],
  "Notice is due before a compelled disclosure": [
    "Eine Pflichtoffenlegung ist vorab anzuzeigen",
    "Toute divulgation imposée doit être notifiée au préalable",
  ],
  "The agreement or the talks are secret": [
    "Die Vereinbarung oder die Gespräche sind geheim",
    "L’accord ou les pourparlers sont confidentiels",
  ],
  "No reverse engineering": ["Kein Reverse Engineering", "Pas d’ingénierie inverse"],
  "Independent development is allowed": [
    "Unabhängige Entwicklung ist erlaubt",
    "Le développement indépendant est permis",
  ],
  "Information from other sources is free": [
    "Informationen aus anderen Quellen sind ausgenommen",
    "Les informations provenant d’autres sources sont exclues",
  ],
  "No licence is granted": ["Es wird keine Lizenz eingeräumt", "Aucune licence n’est concédée"],
  "Return or destruction on termination": [
    "Rückgabe oder Vernichtung bei Vertragsende",
    "Restitution ou destruction à la fin du contrat",
  ],
  "Copies may be made": ["Kopien sind erlaubt", "Les copies sont permises"],
  "No soliciting of staff": ["Keine Abwerbung von Mitarbeitern", "Pas de sollicitation du personnel"],
  "Obligations survive termination": [
    "Pflichten gelten nach Vertragsende fort",
    "Les obligations survivent à la fin du contrat",
  ],
  "Some information may be kept after return": [
    "Manche Informationen dürfen trotz Rückgabe aufbewahrt werden",
    "Certaines informations peuvent être conservées après restitution",
  ],

  // Rules of the built-in playbooks.
  "Only marked information is protected": [
    "Nur gekennzeichnete Informationen sind geschützt",
    "Seules les informations marquées sont protégées",
  ],
  "A ban on soliciting staff": ["Ein Verbot, Mitarbeiter abzuwerben", "Une interdiction de solliciter le personnel"],
  "Our right to terminate without cause": [
    "Unser Recht zur ordentlichen Kündigung",
    "Notre droit de résilier sans motif",
  ],
  "Their indemnity": ["Freistellung durch die Gegenseite", "Indemnisation par l’autre partie"],
  "Their warranties": ["Gewährleistung der Gegenseite", "Garanties de l’autre partie"],

  // Clause types.
  "Affiliate License-Licensee": [
    "Lizenz an verbundene Unternehmen des Lizenznehmers",
    "Licence aux affiliés du licencié",
  ],
  "Affiliate License-Licensor": [
    "Lizenz von verbundenen Unternehmen des Lizenzgebers",
    "Licence des affiliés du concédant",
  ],
  Amendment: ["Vertragsänderungen", "Modification du contrat"],
  "Anti-Assignment": ["Abtretungsverbot", "Interdiction de cession"],
  "Audit Rights": ["Prüfungsrechte", "Droits d’audit"],
  "Cap On Liability": ["Haftungsbegrenzung", "Limitation de responsabilité"],
  "Change Of Control": ["Kontrollwechsel", "Changement de contrôle"],
  "Competitive Restriction Exception": [
    "Ausnahme von Wettbewerbsbeschränkungen",
    "Exception aux restrictions de concurrence",
  ],
  Confidentiality: ["Vertraulichkeit", "Confidentialité"],
  "Covenant Not To Sue": ["Klageverzicht", "Renonciation à agir en justice"],
  "Data Protection": ["Datenschutz", "Protection des données"],
  Disputes: ["Streitbeilegung", "Règlement des litiges"],
  "Entire Agreement": ["Vollständigkeitsklausel", "Intégralité de l’accord"],
  Exclusivity: ["Ausschließlichkeit", "Exclusivité"],
  "Expiration Date": ["Ende der Laufzeit", "Date d’expiration"],
  "Force Majeure": ["Höhere Gewalt", "Force majeure"],
  "Governing Law": ["Rechtswahl", "Choix du droit applicable"],
  Indemnity: ["Freistellung", "Indemnisation"],
  Insurance: ["Versicherung", "Assurance"],
  "Intellectual Property": ["Geistiges Eigentum", "Propriété intellectuelle"],
  "Ip Ownership Assignment": ["Übertragung geistigen Eigentums", "Cession de propriété intellectuelle"],
  "Irrevocable Or Perpetual License": [
    "Unwiderrufliche oder unbefristete Lizenz",
    "Licence irrévocable ou perpétuelle",
  ],
  "Joint Ip Ownership": ["Gemeinsames geistiges Eigentum", "Copropriété des droits de propriété intellectuelle"],
  "License Grant": ["Lizenzeinräumung", "Concession de licence"],
  "Liquidated Damages": ["Pauschalierter Schadensersatz", "Dommages-intérêts forfaitaires"],
  "Minimum Commitment": ["Mindestabnahme", "Engagement minimum"],
  "Most Favored Nation": ["Meistbegünstigung", "Clause du client le plus favorisé"],
  "No-Solicit Of Customers": ["Kundenschutz", "Non-sollicitation de clientèle"],
  "No-Solicit Of Employees": ["Abwerbeverbot für Mitarbeiter", "Non-sollicitation de personnel"],
  "Non-Compete": ["Wettbewerbsverbot", "Non-concurrence"],
  "Non-Disparagement": ["Verbot herabsetzender Äußerungen", "Non-dénigrement"],
  "Non-Transferable License": ["Nicht übertragbare Lizenz", "Licence incessible"],
  "Notice Period To Terminate Renewal": ["Kündigung vor Verlängerung", "Dénonciation avant reconduction"],
  Notices: ["Mitteilungen", "Notifications"],
  Payment: ["Zahlung", "Paiement"],
  "Post-Termination Services": ["Nachvertragliche Leistungen", "Prestations après la fin du contrat"],
  "Price Restrictions": ["Preisbeschränkungen", "Restrictions de prix"],
  "Renewal Term": ["Vertragsverlängerung", "Reconduction"],
  "Revenue/Profit Sharing": ["Umsatz- oder Gewinnbeteiligung", "Partage des revenus ou des bénéfices"],
  "Rofr/Rofo/Rofn": [
    "Vorkaufs-, Vorerwerbs- oder Erstverhandlungsrecht",
    "Droit de préemption, de première offre ou de première négociation",
  ],
  Severability: ["Salvatorische Klausel", "Divisibilité"],
  "Source Code Escrow": ["Hinterlegung des Quellcodes", "Entiercement du code source"],
  Termination: ["Kündigung", "Résiliation"],
  "Termination For Convenience": ["Ordentliche Kündigung", "Résiliation pour convenance"],
  "Third Party Beneficiary": ["Rechte zugunsten Dritter", "Stipulation pour autrui"],
  "Uncapped Liability": ["Unbeschränkte Haftung", "Responsabilité illimitée"],
  "Unlimited/All-You-Can-Eat-License": ["Lizenz ohne Mengenbegrenzung", "Licence à usage illimité"],
  "Volume Restriction": ["Mengenbeschränkung", "Restriction de volume"],
  Waiver: ["Verzicht", "Renonciation"],
  Warranties: ["Gewährleistung", "Garanties"],
  "Warranty Duration": ["Gewährleistungsfrist", "Durée de la garantie"],
} satisfies Section;

/** Beside the engine's. A contract numbers its clauses as it likes, so any number fits. */
export const REVIEW_PLACES = {
  "clause {0}": ["Klausel {0}", "clause {0}"],
  "page {0}": ["Seite {0}", "page {0}"],
  "the signature block": ["Unterschriftenblock", "bloc de signature"],
} satisfies Section;

export const LIMITS = {
  "at least {0}": ["mindestens {0}", "au moins {0}"],
  "at most {0}": ["höchstens {0}", "au plus {0}"],
  "at least {0} and at most {1}": ["mindestens {0} und höchstens {1}", "au moins {0} et au plus {1}"],
} satisfies Section;

/** What is wrong with a rule. Each follows the rule's number, or stands alone with a capital. */
export const RULE_FAULTS = {
  "another rule has the same id.": ["Eine andere Regel hat dieselbe „id“.", "une autre règle a le même « id »."],
  "there is no clause type “{0}”. Give examples of it under “types”, or use one of: {1}.": [
    "Die Klauselart „{0}“ gibt es nicht. Geben Sie unter „types“ Beispiele dafür an, oder verwenden Sie eine von diesen: {1}.",
    "le type de clause « {0} » n’existe pas. Donnez-en des exemples sous « types », ou utilisez l’un de ceux-ci : {1}.",
  ],
  "give one of “clause”, “term” and “text”.": [
    "Geben Sie genau eines von „clause“, „term“ und „text“ an.",
    "indiquez un seul des champs « clause », « term » et « text ».",
  ],
  "a rule in plain language says it all in “text”, and has no “position”, “limit” or “subject”.": [
    "Eine Regel in eigenen Worten sagt alles in „text“ und hat weder „position“ noch „limit“ oder „subject“.",
    "une règle en langage courant dit tout dans « text » et n’a ni « position », ni « limit », ni « subject ».",
  ],
  "it needs a “position”: required, forbidden or optional.": [
    "Sie braucht eine „position“: required, forbidden oder optional.",
    "il lui faut une « position » : required, forbidden ou optional.",
  ],
  "a limit needs a “term” in place of “clause”: {0}.": [
    "Eine Grenze braucht „term“ statt „clause“: {0}.",
    "une limite exige « term » au lieu de « clause » : {0}.",
  ],
  "a fallback can have a limit only if the rule has one.": [
    "Eine Rückfallposition kann nur dann eine Grenze haben, wenn die Regel eine hat.",
    "une position de repli ne peut avoir de limite que si la règle en a une.",
  ],
  "what is forbidden cannot have a limit.": [
    "Was nicht enthalten sein darf, kann keine Grenze haben.",
    "ce qui est interdit ne peut pas avoir de limite.",
  ],
  "only a clause type can have a “subject”.": [
    "Nur eine Klauselart kann ein „subject“ haben.",
    "seul un type de clause peut avoir un « subject ».",
  ],
  "a fallback needs “wording” or a “limit”.": [
    "Eine Rückfallposition braucht einen Wortlaut („wording“) oder eine Grenze („limit“).",
    "une position de repli exige une formulation (« wording ») ou une limite (« limit »).",
  ],
  "a limit on the governing law is a list, “oneOf”.": [
    "Die Grenze für das anwendbare Recht ist eine Liste, „oneOf“.",
    "pour le droit applicable, la limite est une liste, « oneOf ».",
  ],
  "this limit needs “atLeast” or “atMost”, and cannot have “oneOf”.": [
    "Diese Grenze braucht „atLeast“ oder „atMost“ und darf kein „oneOf“ haben.",
    "cette limite exige « atLeast » ou « atMost », et n’admet pas « oneOf ».",
  ],
  "“{0}” is not a period such as “30 days”.": [
    "„{0}“ ist kein Zeitraum auf Englisch wie „30 days“.",
    "« {0} » n’est pas une durée en anglais telle que « 30 days ».",
  ],
  "“{0}” is not a period such as “30 days” or an amount such as “$50,000”.": [
    "„{0}“ ist weder ein Zeitraum auf Englisch wie „30 days“ noch ein Betrag wie „$50,000“.",
    "« {0} » n’est ni une durée en anglais telle que « 30 days », ni un montant tel que « $50,000 ».",
  ],
  "“atLeast” is more than “atMost”.": [
    "Der Mindestwert („atLeast“) liegt über dem Höchstwert („atMost“).",
    "le minimum (« atLeast ») dépasse le maximum (« atMost »).",
  ],
} satisfies Section;

export const REVIEW_PHRASES = {
  // A key term that could not be read.
  term: ["Die Laufzeit", "la durée"],
  "renewal term": ["Der Verlängerungszeitraum", "la durée de reconduction"],
  "notice to stop renewal": ["Die Kündigungsfrist vor Verlängerung", "le préavis de non-reconduction"],
  "notice to terminate without cause": [
    "Die Frist für die ordentliche Kündigung",
    "le préavis de résiliation sans motif",
  ],
  "time to pay": ["Die Zahlungsfrist", "le délai de paiement"],
  "liability cap": ["Der Haftungshöchstbetrag", "le plafond de responsabilité"],
  "governing law": ["Das anwendbare Recht", "le droit applicable"],

  // What a reference points at in vain. An attachment keeps the contract's name for it.
  section: ["keinen Abschnitt", "de section"],
  clause: ["keine Klausel", "de clause"],
  paragraph: ["keinen Absatz", "de paragraphe"],
  article: ["keinen Artikel", "d’article"],
  Schedule: ["kein Schedule", "de Schedule"],
  Exhibit: ["kein Exhibit", "d’Exhibit"],
  Annex: ["keinen Annex", "d’Annex"],
  Appendix: ["keinen Appendix", "d’Appendix"],

  // What only one version has.
  body: ["diesen Haupttext", "ce texte principal"],
  header: ["diese Kopfzeile", "cet en-tête"],
  footer: ["diese Fußzeile", "ce pied de page"],
  footnote: ["diese Fußnote", "cette note de bas de page"],
  endnote: ["diese Endnote", "cette note de fin"],
  textBox: ["dieses Textfeld", "cette zone de texte"],

  // Where in a playbook's file a fault is.
  "The playbook": ["Das Playbook", "Le référentiel"],
  "The playbook: “{0}”": ["Playbook: „{0}“", "Référentiel : « {0} »"],
  "Rule {0}": ["Regel #{0}", "La règle #{0}"],
  "Rule {0}: “{1}”": ["Regel #{0}: „{1}“", "Règle #{0} : « {1} »"],
} satisfies Section;

export const REVIEW_ENGINE = {
  "The text has more than {0} characters. Split it.": [
    "Der Text hat mehr als #{0} Zeichen. Teilen Sie ihn auf.",
    "Le texte compte plus de #{0} caractères. Scindez-le.",
  ],
  "The text has more than {0} sentences or lines. Split it.": [
    "Der Text hat mehr als #{0} Sätze oder Zeilen. Teilen Sie ihn auf.",
    "Le texte compte plus de #{0} phrases ou lignes. Scindez-le.",
  ],
  "Only a language model can judge a rule in plain language.": [
    "Eine Regel in eigenen Worten kann nur ein Sprachmodell beurteilen.",
    "Seul un modèle de langage peut apprécier une règle en langage courant.",
  ],
  // Findings.
  "The contract does not seem to be in English, the only language that Engross can review.": [
    "Der Vertrag scheint nicht auf Englisch verfasst zu sein. Engross kann nur englische Verträge prüfen.",
    "Le contrat ne semble pas rédigé en anglais, la seule langue qu’Engross sache réviser.",
  ],
  "No such clause was found.": [
    "Eine solche Klausel wurde nicht gefunden.",
    "Aucune clause de ce type n’a été trouvée.",
  ],
  "The contract has such a clause.": [
    "Der Vertrag enthält eine solche Klausel.",
    "Le contrat contient une telle clause.",
  ],
  "The contract has such a clause, which the playbook forbids.": [
    "Der Vertrag enthält eine solche Klausel, was das Playbook nicht zulässt.",
    "Le contrat contient une telle clause, ce que le référentiel interdit.",
  ],
  "Such a clause was found only about {0}.": [
    "Eine solche Klausel wurde nur in Bezug auf „{0}“ gefunden.",
    "Une telle clause n’a été trouvée qu’à l’égard de « {0} ».",
  ],
  "Nothing was found on this point.": ["Zu diesem Punkt wurde nichts gefunden.", "Rien n’a été trouvé sur ce point."],
  "The contract seems to say so.": ["Der Vertrag scheint dies vorzusehen.", "Le contrat semble le prévoir."],
  "The contract seems to say so, which the playbook forbids.": [
    "Der Vertrag scheint dies vorzusehen, was das Playbook nicht zulässt.",
    "Le contrat semble le prévoir, ce que le référentiel interdit.",
  ],
  "The contract seems to say the opposite.": [
    "Der Vertrag scheint das Gegenteil vorzusehen.",
    "Le contrat semble prévoir le contraire.",
  ],
  "The contract says “{0}”; the playbook asks for {1}.": [
    "Der Vertrag sieht „{0}“ vor; das Playbook verlangt <{1}.",
    "Le contrat prévoit « {0} » ; le référentiel demande <{1}.",
  ],
  "The contract says “{0}”; the playbook asks for {1}. It is within the fallback of {2}.": [
    "Der Vertrag sieht „{0}“ vor; das Playbook verlangt <{1}. Die Rückfallposition (<{2}) ist gewahrt.",
    "Le contrat prévoit « {0} » ; le référentiel demande <{1}. La position de repli (<{2}) est respectée.",
  ],
  "Could not tell. {0}": ["Nicht feststellbar. *{0}", "Impossible à déterminer. *{0}"],
  "Could not tell what the contract says on this point.": [
    "Was der Vertrag zu diesem Punkt regelt, ließ sich nicht feststellen.",
    "Impossible de déterminer ce que le contrat prévoit sur ce point.",
  ],
  "Could not tell whether this is such a clause.": [
    "Ob dies eine solche Klausel ist, ließ sich nicht feststellen.",
    "Impossible de déterminer s’il s’agit d’une telle clause.",
  ],
  "Could not tell which party this clause is about.": [
    "Welche Partei diese Klausel betrifft, ließ sich nicht feststellen.",
    "Impossible de déterminer quelle partie cette clause vise.",
  ],
  "Could not tell the {0} from this clause.": [
    "^{0} ließ sich dieser Klausel nicht entnehmen.",
    "Impossible de déterminer ^{0} d’après cette clause.",
  ],
  "Could not tell which party “{0}” is. The parties are {1}.": [
    "Welche Partei „{0}“ ist, ließ sich nicht feststellen. Die Parteien sind: {1}.",
    "Impossible de déterminer quelle partie est « {0} ». Les parties sont : {1}.",
  ],
  "Could not tell which party “{0}” is. Give the name that the clauses use for it.": [
    "Welche Partei „{0}“ ist, ließ sich nicht feststellen. Geben Sie die Bezeichnung an, die die Klauseln für sie verwenden.",
    "Impossible de déterminer quelle partie est « {0} ». Indiquez le nom que lui donnent les clauses.",
  ],

  // Proofreading.
  "“{0}” is defined but never used.": [
    "„{0}“ ist definiert, wird aber nie verwendet.",
    "« {0} » est défini, mais n’est jamais employé.",
  ],
  "“{0}” is already defined in {1}.": ["„{0}“ ist bereits definiert (@{1}).", "« {0} » est déjà défini (@{1})."],
  "“{0}” is used as a defined term, but no definition was found.": [
    "„{0}“ wird wie ein definierter Begriff verwendet, eine Definition wurde aber nicht gefunden.",
    "« {0} » est employé comme un terme défini, mais aucune définition n’a été trouvée.",
  ],
  "The words say {0}, but the digits say {1}.": [
    "In Worten steht {0}, in Ziffern aber {1}.",
    "Le nombre en lettres est {0}, mais celui en chiffres est {1}.",
  ],
  "The party is first named “{0}”.": [
    "Die Partei wird zuerst als „{0}“ bezeichnet.",
    "La partie est d’abord désignée comme « {0} ».",
  ],
  "This document has no {0} {1}.": ["Dieses Dokument enthält ^{0} +{1}.", "Ce document ne comporte pas ^{0} +{1}."],
  "A cross-reference has lost its target.": ["Ein Querverweis hat sein Ziel verloren.", "Un renvoi a perdu sa cible."],

  // Playbooks.
  "No clause was found to start a playbook from.": [
    "Es wurde keine Klausel gefunden, aus der sich ein Playbook erstellen ließe.",
    "Aucune clause n’a été trouvée pour créer un référentiel.",
  ],
  "The playbook is of version {0}, and this Engross reads version {1}. Update Engross.": [
    "Das Playbook hat die Version {0}, dieses Engross liest aber Version {1}. Aktualisieren Sie Engross.",
    "Le référentiel est en version {0}, alors que cet Engross lit la version {1}. Mettez Engross à jour.",
  ],
  "The type “{0}” is built in. Give your own type another name.": [
    "Die Art „{0}“ ist mitgeliefert. Geben Sie Ihrer eigenen Art einen anderen Namen.",
    "Le type « {0} » est intégré. Donnez un autre nom au vôtre.",
  ],
  "Rule {0} ({1}): {2}": ["Regel #{0} ({1}): ^{2}", "Règle #{0} ({1}) : ^{2}"],
  "{0} has a field “{1}” that Engross does not know.": [
    "^{0} enthält ein Feld „{1}“, das Engross nicht kennt.",
    "^{0} contient un champ « {1} » qu’Engross ne connaît pas.",
  ],
  "{0} is missing.": ["^{0} fehlt.", "^{0} manque."],
  "{0} must not be empty.": ["^{0} darf nicht leer sein.", "^{0} ne doit pas être vide."],
  "{0} must be {1}.": ["^{0} muss +{1} sein.", "^{0} doit être +{1}."],
  "{0} must be text, in quotes.": [
    "^{0} muss Text in Anführungszeichen sein.",
    "^{0} doit être du texte, entre guillemets.",
  ],
  "{0} must be a list, in square brackets.": [
    "^{0} muss eine Liste in eckigen Klammern sein.",
    "^{0} doit être une liste, entre crochets.",
  ],
  "{0} must be an object, in braces.": [
    "^{0} muss ein Objekt in geschweiften Klammern sein.",
    "^{0} doit être un objet, entre accolades.",
  ],

  // Writing changes and comments.
  "The document already reads so. Change the wording, or write a comment.": [
    "Das Dokument lautet bereits so. Ändern Sie den Wortlaut, oder schreiben Sie einen Kommentar.",
    "Le document est déjà rédigé ainsi. Changez la formulation, ou écrivez un commentaire.",
  ],
  "This passage has changed since it was reviewed, so nothing was written. Review the document again.": [
    "Diese Stelle wurde seit der Prüfung geändert, deshalb wurde nichts geschrieben. Prüfen Sie das Dokument erneut.",
    "Ce passage a changé depuis sa révision : rien n’a donc été écrit. Révisez de nouveau le document.",
  ],
  "Engross cannot tell where the clauses end. Put the cursor in the paragraph that the new text is to follow.": [
    "Engross erkennt nicht, wo die Klauseln enden. Setzen Sie den Cursor in den Absatz, auf den der neue Text folgen soll.",
    "Engross ne peut pas déterminer où finissent les clauses. Placez le curseur dans le paragraphe que le nouveau texte doit suivre.",
  ],
  "The new clause is empty. Type its text.": [
    "Die neue Klausel ist leer. Geben Sie ihren Text ein.",
    "La nouvelle clause est vide. Saisissez son texte.",
  ],
  "The numbers here are typed. The new clause is {0}, and later clauses and references to them were not renumbered.": [
    "Die Nummern sind hier von Hand geschrieben. Die neue Klausel ist {0}; spätere Klauseln und Verweise darauf wurden nicht neu nummeriert.",
    "Les numéros sont ici saisis à la main. La nouvelle clause porte le numéro {0} ; les clauses suivantes et les renvois à celles-ci n’ont pas été renumérotés.",
  ],
  "Later clauses get new numbers. References to them were not changed.": [
    "Spätere Klauseln erhalten neue Nummern. Verweise darauf wurden nicht geändert.",
    "Les clauses suivantes changent de numéro. Les renvois à celles-ci n’ont pas été modifiés.",
  ],
  "The comment is empty. Type its text.": [
    "Der Kommentar ist leer. Geben Sie seinen Text ein.",
    "Le commentaire est vide. Saisissez son texte.",
  ],
  "Word allows no comment in {0}. Put it on the main text.": [
    "Word erlaubt hier keinen Kommentar (@{0}). Setzen Sie ihn in den Haupttext.",
    "Word n’admet pas de commentaire ici (@{0}). Placez-le dans le texte principal.",
  ],
  "Select the words that the comment is about.": [
    "Markieren Sie die Wörter, auf die sich der Kommentar bezieht.",
    "Sélectionnez les mots sur lesquels porte le commentaire.",
  ],
  "A new paragraph cannot start in the middle of one. Select up to the paragraph’s end.": [
    "Ein neuer Absatz kann nicht mitten in einem anderen beginnen. Markieren Sie bis zum Absatzende.",
    "Un nouveau paragraphe ne peut pas commencer au milieu d’un autre. Sélectionnez jusqu’à la fin du paragraphe.",
  ],
  "A selection runs forward in one story.": [
    "Die Auswahl muss innerhalb eines Textbereichs liegen, etwa im Haupttext oder in einer Fußnote.",
    "La sélection doit rester dans une même partie du document, telle que le texte principal ou une note.",
  ],

  // Comparing versions.
  "In {0} of the old version: {1}": ["Frühere Fassung (@{0}): *{1}", "Version antérieure (@{0}) : *{1}"],
  "In {0} of the new version: {1}": ["Neue Fassung (@{0}): *{1}", "Nouvelle version (@{0}) : *{1}"],
  "Only the old version has this {0}.": [
    "Nur die frühere Fassung enthält ^{0}.",
    "Seule la version antérieure contient ^{0}.",
  ],
  "Only the new version has this {0}.": [
    "Nur die neue Fassung enthält ^{0}.",
    "Seule la nouvelle version contient ^{0}.",
  ],
  "Only the new version has this comment.": [
    "Nur die neue Fassung enthält diesen Kommentar.",
    "Seule la nouvelle version contient ce commentaire.",
  ],
  "Only the old version has a section break here.": [
    "Nur die frühere Fassung hat hier einen Abschnittsumbruch.",
    "Seule la version antérieure comporte ici un saut de section.",
  ],
  "Only the new version has a section break here.": [
    "Nur die neue Fassung hat hier einen Abschnittsumbruch.",
    "Seule la nouvelle version comporte ici un saut de section.",
  ],
  "A field is new, gone or has another code.": [
    "Ein Feld ist neu, entfallen oder hat eine andere Feldfunktion.",
    "Un champ est nouveau, a disparu ou a un autre code.",
  ],
  "A link is new, gone or leads elsewhere.": [
    "Ein Link ist neu, entfallen oder hat ein anderes Ziel.",
    "Un lien est nouveau, a disparu ou mène ailleurs.",
  ],
  "The numbering differs.": ["Die Nummerierung weicht ab.", "La numérotation diffère."],
  "The comparison lacks this text of the new version.": [
    "Im Vergleich fehlt dieser Text der neuen Fassung.",
    "Ce texte de la nouvelle version manque dans la comparaison.",
  ],
  "The comparison keeps this text, which the new version lacks.": [
    "Der Vergleich behält diesen Text, den die neue Fassung nicht enthält.",
    "La comparaison conserve ce texte, absent de la nouvelle version.",
  ],
  "Formatting differs in {0} of the new version.": [
    "Die Formatierung der neuen Fassung weicht ab (@{0}).",
    "La mise en forme de la nouvelle version diffère (@{0}).",
  ],
  "Formatting differs in {0} and {1} more places of the new version.": [
    "Die Formatierung der neuen Fassung weicht ab (@{0}; weitere Stellen: #{1}).",
    "La mise en forme de la nouvelle version diffère (@{0} ; autres endroits : #{1}).",
  ],
} satisfies Section;
