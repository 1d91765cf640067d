import type { Section } from "../language";

export const ASSIST = {
  "Write from a description": ["Nach Beschreibung entwerfen", "Rédiger à partir d’une description"],
  "In plain language": ["In eigenen Worten", "En langage courant"],
  "Anything, in my own words…": ["Beliebiges, in eigenen Worten…", "Tout sujet, avec mes propres mots…"],
  "The rule": ["Die Regel", "La règle"],
  "Write the rule in a sentence.": ["Schreiben Sie die Regel in einem Satz.", "Écrivez la règle en une phrase."],
  "Only a language model can judge it, and it is sent to the model. Keep your reasons for the box below.": [
    "Nur ein Sprachmodell kann sie beurteilen, und sie wird an das Modell gesendet. Ihre Gründe gehören in das Feld weiter unten.",
    "Seul un modèle de langage peut l’apprécier, et elle lui est envoyée. Gardez vos raisons pour le champ ci-dessous.",
  ],
  "The supplier may not subcontract without our consent.": [
    "Der Lieferant darf ohne unsere Zustimmung keine Unteraufträge vergeben.",
    "Le fournisseur ne peut pas sous-traiter sans notre accord.",
  ],
  "The contract, and your playbook’s rules and preferred wording. Your reasons and fallbacks are not sent.": [
    "Der Vertrag sowie die Regeln und bevorzugten Formulierungen Ihres Playbooks. Ihre Gründe und Rückfallpositionen werden nicht gesendet.",
    "Le contrat, ainsi que les règles et les formulations préférées de votre playbook. Vos raisons et vos positions de repli ne sont pas envoyées.",
  ],
  "Review with the model": ["Mit dem Modell prüfen", "Examiner avec le modèle"],
  "It judges what Engross could not tell, and fits the redlines to this contract.": [
    "Es beurteilt, was Engross nicht feststellen konnte, und passt die Änderungen an diesen Vertrag an.",
    "Il apprécie ce qu’Engross n’a pas pu déterminer et adapte les modifications à ce contrat.",
  ],
  "The model judged {0} rule.|The model judged {0} rules.": [
    "Das Modell hat {0} Regel beurteilt.|Das Modell hat {0} Regeln beurteilt.",
    "Le modèle a apprécié {0} règle.|Le modèle a apprécié {0} règles.",
  ],
  "It drafted {0} redline.|It drafted {0} redlines.": [
    "Es hat {0} Änderung entworfen.|Es hat {0} Änderungen entworfen.",
    "Il a rédigé {0} modification.|Il a rédigé {0} modifications.",
  ],
  "It has no finding on:": ["Es hat nichts zu beanstanden bei:", "Il n’a rien à signaler sur :"],
  "{0} of the model’s claims failed a check, and was dropped.|{0} of the model’s claims failed a check, and were dropped.":
    [
      "{0} Angabe des Modells hielt der Prüfung nicht stand und wurde verworfen.|{0} Angaben des Modells hielten der Prüfung nicht stand und wurden verworfen.",
      "{0} affirmation du modèle n’a pas passé la vérification et a été écartée.|{0} affirmations du modèle n’ont pas passé la vérification et ont été écartées.",
    ],
  "{0} (says the model)": ["{0} (laut Modell)", "{0} (selon le modèle)"],
  "The model finds that this breaks the rule.": [
    "Laut Modell verstößt dies gegen die Regel.",
    "Selon le modèle, ce passage enfreint la règle.",
  ],
  "The model finds that this meets the rule.": [
    "Laut Modell erfüllt dies die Regel.",
    "Selon le modèle, ce passage respecte la règle.",
  ],
  "The model found nothing on this in the contract.": [
    "Das Modell hat dazu nichts im Vertrag gefunden.",
    "Le modèle n’a rien trouvé à ce sujet dans le contrat.",
  ],
  "The model could not tell either.": [
    "Auch das Modell konnte es nicht feststellen.",
    "Le modèle n’a pas pu se prononcer non plus.",
  ],
  "The model found nothing on this, but this passage may bear on it.": [
    "Das Modell hat dazu nichts gefunden, doch diese Stelle könnte einschlägig sein.",
    "Le modèle n’a rien trouvé à ce sujet, mais ce passage pourrait s’y rapporter.",
  ],
  "Its reason:": ["Seine Begründung:", "Sa raison :"],
  "The model’s wording": ["Formulierung des Modells", "Formulation du modèle"],
  "Check these changes": ["Prüfen Sie diese Änderungen", "Vérifiez ces modifications"],
  Numbers: ["Zahlen", "Nombres"],
  Names: ["Namen", "Noms"],
  Negations: ["Verneinungen", "Négations"],
  "Duties and rights": ["Pflichten und Rechte", "Obligations et droits"],
  "“{0}”": ["„{0}“", "« {0} »"],
  "{0}: without {1}": ["{0}: ohne {1}", "{0} : sans {1}"],
  "{0}: {1} in place of {2}": ["{0}: {1} statt {2}", "{0} : {1} au lieu de {2}"],
  "{0}: now with {1}": ["{0}: jetzt mit {1}", "{0} : désormais avec {1}"],
  "Back to the old wording": ["Zurück zum alten Wortlaut", "Revenir à l’ancienne formulation"],
  "Rewrite this selection to…": ["Auswahl umformulieren, mit dem Ziel…", "Reformuler cette sélection pour…"],
  "make it mutual": ["beide Seiten zu verpflichten", "la rendre réciproque"],
  "Ask the model": ["Modell fragen", "Demander au modèle"],
  "The model changed nothing.": ["Das Modell hat nichts geändert.", "Le modèle n’a rien changé."],
  "Your request, the selection and the words around it, and the contract’s defined terms and two of its sentences.": [
    "Ihre Anweisung, die Auswahl mit dem umgebenden Text sowie die definierten Begriffe und zwei Sätze des Vertrags.",
    "Votre demande, la sélection et les mots qui l’entourent, ainsi que les termes définis et deux phrases du contrat.",
  ],
  "Say how the selection is to change.": [
    "Sagen Sie, wie die Auswahl geändert werden soll.",
    "Indiquez comment la sélection doit changer.",
  ],
  "This is more than the model can reword at once. Select less.": [
    "So viel kann das Modell nicht auf einmal umformulieren. Wählen Sie weniger aus.",
    "Le modèle ne peut pas reformuler autant à la fois. Sélectionnez moins de texte.",
  ],
  "The model left out words of the selection, so its wording was not used.": [
    "Das Modell hat Wörter der Auswahl ausgelassen; seine Formulierung wurde daher nicht verwendet.",
    "Le modèle a omis des mots de la sélection ; sa formulation n’a donc pas été retenue.",
  ],
  "Suggest blanks and passages…": ["Lücken und Passagen vorschlagen…", "Suggérer des champs et des passages…"],
  "Suggest better labels…": ["Bessere Bezeichnungen vorschlagen…", "Suggérer de meilleurs libellés…"],
  "Suggested blanks and passages": ["Vorgeschlagene Lücken und Passagen", "Champs et passages suggérés"],
  "Suggested labels": ["Vorgeschlagene Bezeichnungen", "Libellés suggérés"],
  "The model reads the contract, and suggests what would differ in the next deal. You accept each suggestion, or leave it.":
    [
      "Das Modell liest den Vertrag und schlägt vor, was beim nächsten Geschäft anders wäre. Über jeden Vorschlag entscheiden Sie.",
      "Le modèle lit le contrat et suggère ce qui changerait dans la prochaine affaire. Vous acceptez ou laissez chaque suggestion.",
    ],
  "The model reads each question with its sentence, and suggests clearer labels. The document’s words do not change.": [
    "Das Modell liest jede Frage mit ihrem Satz und schlägt klarere Bezeichnungen vor. Der Text des Dokuments ändert sich nicht.",
    "Le modèle lit chaque question avec sa phrase et suggère des libellés plus clairs. Le texte du document ne change pas.",
  ],
  "The whole text of the document.": ["Der gesamte Text des Dokuments.", "Tout le texte du document."],
  "The template’s questions, each with its sentence.": [
    "Die Fragen der Vorlage, jeweils mit ihrem Satz.",
    "Les questions du document type, chacune avec sa phrase.",
  ],
  "Tick the suggestions that you want.": [
    "Kreuzen Sie die gewünschten Vorschläge an.",
    "Cochez les suggestions que vous retenez.",
  ],
  "Accept {0} of {1}": ["{0} von {1} übernehmen", "En accepter {0} sur {1}"],
  "The model has {0} suggestion.|The model has {0} suggestions.": [
    "Das Modell hat {0} Vorschlag.|Das Modell hat {0} Vorschläge.",
    "Le modèle a {0} suggestion.|Le modèle a {0} suggestions.",
  ],
  "Nothing changes until you accept.": [
    "Nichts ändert sich, bevor Sie übernehmen.",
    "Rien ne change avant votre acceptation.",
  ],
  "Tick all": ["Alle ankreuzen", "Tout cocher"],
  "Now: {0}": ["Bisher: {0}", "Actuellement : {0}"],
  "New label": ["Neue Bezeichnung", "Nouveau libellé"],
  "And {0} more place|And {0} more places": [
    "Und {0} weitere Stelle|Und {0} weitere Stellen",
    "Et {0} autre endroit|Et {0} autres endroits",
  ],
  "{0} suggestion was accepted.|{0} suggestions were accepted.": [
    "{0} Vorschlag wurde übernommen.|{0} Vorschläge wurden übernommen.",
    "{0} suggestion a été acceptée.|{0} suggestions ont été acceptées.",
  ],
  "Not made: “{0}”. {1}": ["Nicht umgesetzt: „{0}“. {1}", "Non appliqué : « {0} ». {1}"],
  "The document has changed since these suggestions were made. Ask for them again.": [
    "Das Dokument hat sich seit diesen Vorschlägen geändert. Fordern Sie sie erneut an.",
    "Le document a changé depuis ces suggestions. Redemandez-les.",
  ],
  "This needs a language model. Choose “Language model” in the menu to set one up.": [
    "Dafür ist ein Sprachmodell nötig. Richten Sie es im Menü unter „Sprachmodell“ ein.",
    "Il faut pour cela un modèle de langage. Choisissez « Modèle de langage » dans le menu pour en configurer un.",
  ],
  "What to write": ["Was entworfen wird", "Que rédiger"],
  "A clause for this document": ["Eine Klausel für dieses Dokument", "Une clause pour ce document"],
  "A first draft of a contract": ["Ein erster Vertragsentwurf", "Un premier projet de contrat"],
  Description: ["Beschreibung", "Description"],
  "Give the names, dates and amounts that you know. The others become questions.": [
    "Nennen Sie die Namen, Daten und Beträge, die Sie kennen. Die übrigen werden zu Fragen.",
    "Donnez les noms, dates et montants que vous connaissez. Les autres deviennent des questions.",
  ],
  "Write it": ["Entwerfen", "Rédiger"],
  "Your description.": ["Ihre Beschreibung.", "Votre description."],
  "Your description, and the document’s defined terms and two of its sentences.": [
    "Ihre Beschreibung sowie die definierten Begriffe und zwei Sätze des Dokuments.",
    "Votre description, ainsi que les termes définis et deux phrases du document.",
  ],
  "Describe what is to be written.": ["Beschreiben Sie, was entworfen werden soll.", "Décrivez ce qu’il faut rédiger."],
  "The description is more than the model can take at once. Shorten it.": [
    "Die Beschreibung ist zu lang für das Modell. Kürzen Sie sie.",
    "La description est trop longue pour le modèle. Raccourcissez-la.",
  ],
  "The model wrote nothing. Try again, or describe it in more detail.": [
    "Das Modell hat nichts geschrieben. Versuchen Sie es erneut, oder beschreiben Sie es genauer.",
    "Le modèle n’a rien écrit. Réessayez, ou donnez plus de détails.",
  ],
  "A model wrote this. Read all of it.": [
    "Dies hat ein Modell geschrieben. Lesen Sie alles.",
    "Un modèle a écrit ce texte. Lisez-le en entier.",
  ],
  "Your description does not give these figures: {0}": [
    "Diese Zahlen stehen nicht in Ihrer Beschreibung: {0}",
    "Ces chiffres ne figurent pas dans votre description : {0}",
  ],
  "The clause was added.": ["Die Klausel wurde eingefügt.", "La clause a été ajoutée."],
  "It goes after the clause with your cursor, and is laid out like that one.": [
    "Sie folgt der Klausel, in der Ihr Cursor steht, und wird wie diese formatiert.",
    "Elle suit la clause où se trouve votre curseur et en reprend la mise en forme.",
  ],
  "The Fill tab asks for what is in square brackets.": [
    "Was in eckigen Klammern steht, wird unter „Ausfüllen“ abgefragt.",
    "L’onglet « Remplir » demande ce qui est entre crochets.",
  ],
  "First draft": ["Erster Entwurf", "Premier projet"],
  "Download the draft": ["Entwurf herunterladen", "Télécharger le projet"],
  "It leaves {0} question for the Fill tab.|It leaves {0} questions for the Fill tab.": [
    "{0} Frage bleibt für „Ausfüllen“.|{0} Fragen bleiben für „Ausfüllen“.",
    "Il reste {0} question pour l’onglet « Remplir ».|Il reste {0} questions pour l’onglet « Remplir ».",
  ],
  "Show in the document": ["Im Dokument anzeigen", "Afficher dans le document"],
  "Put it in this document": ["In dieses Dokument einfügen", "L’insérer dans ce document"],
  "The draft is in this document.": ["Der Entwurf steht in diesem Dokument.", "Le projet est dans ce document."],
  "This document is no longer empty. Download the draft instead.": [
    "Dieses Dokument ist nicht mehr leer. Laden Sie den Entwurf stattdessen herunter.",
    "Ce document n’est plus vide. Téléchargez plutôt le projet.",
  ],
  "The clauses did not keep their numbers. Undo this, and download the draft instead.": [
    "Die Klauseln haben ihre Nummern nicht behalten. Machen Sie dies rückgängig und laden Sie den Entwurf stattdessen herunter.",
    "Les clauses n’ont pas gardé leurs numéros. Annulez, et téléchargez plutôt le projet.",
  ],
} satisfies Section;
