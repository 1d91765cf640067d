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
} satisfies Section;
