import type { Section } from "../language";

export const ASK = {
  "The file has no text.": ["Die Datei enthält keinen Text.", "Le fichier ne contient pas de texte."],
  "Engross reads contracts in .docx, .txt, .md, .html and .pdf files.": [
    "Engross liest Verträge in .docx-, .txt-, .md-, .html- und .pdf-Dateien.",
    "Engross lit les contrats aux formats .docx, .txt, .md, .html et .pdf.",
  ],
  "These pages are scanned and were not read: {0}.": [
    "Diese Seiten sind gescannt und wurden nicht gelesen: {0}.",
    "Ces pages sont numérisées et n’ont pas été lues : {0}.",
  ],
  "The file cannot be read as {0}, which it says it is in. Save it as UTF-8.": [
    "Die Datei lässt sich nicht als {0} lesen, obwohl sie das angibt. Speichern Sie sie als UTF-8.",
    "Le fichier n’est pas lisible en {0}, comme il l’annonce. Enregistrez-le en UTF-8.",
  ],
  "The PDF needs a password. Save a copy without one.": [
    "Das PDF braucht ein Kennwort. Speichern Sie eine Kopie ohne Kennwort.",
    "Le PDF demande un mot de passe. Enregistrez une copie sans mot de passe.",
  ],
  "It is not a PDF that can be read ({0}).": ["Es ist kein lesbares PDF ({0}).", "Ce n’est pas un PDF lisible ({0})."],
  "The PDF is scanned: its pages are pictures, with no text to read. Run text recognition (OCR) on it first.": [
    "Das PDF ist gescannt: Seine Seiten sind Bilder ohne lesbaren Text. Führen Sie zuerst eine Texterkennung (OCR) aus.",
    "Le PDF est numérisé : ses pages sont des images, sans texte à lire. Appliquez d’abord une reconnaissance de texte (OCR).",
  ],
  Ask: ["Fragen", "Demander"],
  "Ask the contract": ["Den Vertrag fragen", "Interroger le contrat"],
  "Attach…": ["Anhängen…", "Joindre…"],
  "Remove {0}": ["{0} entfernen", "Retirer {0}"],
  "Your question": ["Ihre Frage", "Votre question"],
  "Let the model answer": ["Das Modell antworten lassen", "Laisser le modèle répondre"],
  "Ask in English, and get the passages that answer. Attach a statement of work or an amendment to search it too.": [
    "Fragen Sie auf Englisch, und Sie erhalten die passenden Stellen. Hängen Sie eine Leistungsbeschreibung oder einen Nachtrag an, um auch dort zu suchen.",
    "Posez une question en anglais pour obtenir les passages qui y répondent. Joignez un cahier des charges ou un avenant pour y chercher aussi.",
  ],
  "Your question, and the name and text of this document.": [
    "Ihre Frage sowie Name und Text dieses Dokuments.",
    "Votre question, ainsi que le nom et le texte de ce document.",
  ],
  "Your question, and the name and text of this document and of the attached ones.": [
    "Ihre Frage sowie Name und Text dieses Dokuments und der angehängten.",
    "Votre question, ainsi que le nom et le texte de ce document et des documents joints.",
  ],
  "These words have changed since you asked.": [
    "Diese Worte haben sich seit Ihrer Frage geändert.",
    "Ces mots ont changé depuis votre question.",
  ],
  "The contract seems to be silent on this. Try other words, or see its key terms and risks under Review.": [
    "Der Vertrag scheint dazu zu schweigen. Versuchen Sie andere Worte, oder sehen Sie seine Eckdaten und Risiken unter Prüfen.",
    "Le contrat semble muet sur ce point. Essayez d’autres mots, ou voyez ses conditions clés et ses risques dans l’onglet de révision.",
  ],
  "The passages that fit best": ["Die am besten passenden Stellen", "Les passages les plus pertinents"],
  "The nearest passages": ["Die nächstliegenden Stellen", "Les passages les plus proches"],
  "Refers to {0}": ["Verweist auf {0}", "Renvoie à {0}"],
  "The model’s answer": ["Die Antwort des Modells", "La réponse du modèle"],
  "These are the model’s words. Only the quotes were checked.": [
    "Dies sind die Worte des Modells. Nur die Zitate wurden geprüft.",
    "Ce sont les mots du modèle. Seules les citations ont été vérifiées.",
  ],
  "The model gave no answer that a quote bears out.": [
    "Das Modell gab keine Antwort, die ein Zitat belegt.",
    "Le modèle n’a donné aucune réponse étayée par une citation.",
  ],
  "Check the numbers": ["Prüfen Sie die Zahlen", "Vérifiez les chiffres"],
  "The quotes do not have {0}.": ["In den Zitaten fehlt {0}.", "Les citations ne contiennent pas {0}."],
  "{0} claim was left out|{0} claims were left out": [
    "{0} Aussage wurde weggelassen|{0} Aussagen wurden weggelassen",
    "{0} affirmation a été écartée|{0} affirmations ont été écartées",
  ],
  "The model had no true quote to show.": [
    "Das Modell konnte kein echtes Zitat vorweisen.",
    "Le modèle n’avait aucune citation exacte à présenter.",
  ],
  "The model read only the passages that fit the question best.": [
    "Das Modell hat nur die Stellen gelesen, die am besten zur Frage passen.",
    "Le modèle n’a lu que les passages les plus proches de la question.",
  ],
} satisfies Section;
