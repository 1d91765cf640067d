import type { Section } from "../language";

/** The messages of src/library, but for those of its clauses. */
export const LIBRARY_ENGINE = {
  "A name needs a letter or a digit.": [
    "Ein Name braucht einen Buchstaben oder eine Ziffer.",
    "Un nom doit contenir une lettre ou un chiffre.",
  ],
  "{0} is in format {1}, and this Engross reads format {2}. Update Engross.": [
    "{0} hat das Format {1}, dieses Engross liest Format {2}. Aktualisieren Sie Engross.",
    "{0} est au format {1}, et cet Engross lit le format {2}. Mettez Engross à jour.",
  ],
  "{0} has been changed since it was added to the library. Restore it, or add a new version.": [
    "{0} wurde seit der Aufnahme in die Bibliothek verändert. Stellen Sie die Datei wieder her oder fügen Sie eine neue Version hinzu.",
    "{0} a été modifié depuis son ajout à la bibliothèque. Restaurez ce fichier ou ajoutez une nouvelle version.",
  ],
  "{0} is missing from the library. Restore it, or add a new version.": [
    "{0} fehlt in der Bibliothek. Stellen Sie die Datei wieder her oder fügen Sie eine neue Version hinzu.",
    "{0} manque dans la bibliothèque. Restaurez ce fichier ou ajoutez une nouvelle version.",
  ],
  "“{0}” has no version {1}. Its latest is {2}.": [
    "„{0}“ hat keine Version {1}. Die neueste ist {2}.",
    "« {0} » n’a pas de version {1}. La dernière est la {2}.",
  ],
  "“{0}” has been given a new version meanwhile, so nothing was saved. Try again.": [
    "„{0}“ hat inzwischen eine neue Version erhalten, daher wurde nichts gespeichert. Versuchen Sie es erneut.",
    "« {0} » a reçu une nouvelle version entre-temps, et rien n’a été enregistré. Réessayez.",
  ],
  "The library has “{0}” already. Choose another name.": [
    "Die Bibliothek enthält „{0}“ bereits. Wählen Sie einen anderen Namen.",
    "La bibliothèque contient déjà « {0} ». Choisissez un autre nom.",
  ],
  "This library can only be read.": [
    "Diese Bibliothek ist schreibgeschützt.",
    "Cette bibliothèque est en lecture seule.",
  ],
  "The library has nothing called “{0}”.": [
    "Die Bibliothek enthält nichts namens „{0}“.",
    "La bibliothèque ne contient rien du nom de « {0} ».",
  ],
  "The library’s “{0}” is not a template.": [
    "„{0}“ in der Bibliothek ist keine Vorlage.",
    "Dans la bibliothèque, « {0} » n’est pas un modèle.",
  ],
  "The library’s “{0}” is not a clause.": [
    "„{0}“ in der Bibliothek ist keine Klausel.",
    "Dans la bibliothèque, « {0} » n’est pas une clause.",
  ],
  "The library’s “{0}” is not a playbook.": [
    "„{0}“ in der Bibliothek ist kein Playbook.",
    "Dans la bibliothèque, « {0} » n’est pas un playbook.",
  ],
  "This is not an exported library: its index.json is missing or damaged.": [
    "Dies ist keine exportierte Bibliothek: index.json fehlt oder ist beschädigt.",
    "Ce n’est pas une bibliothèque exportée : son fichier index.json est absent ou endommagé.",
  ],
  "The library has too many versions for one zip file.": [
    "Die Bibliothek hat zu viele Versionen für eine ZIP-Datei.",
    "La bibliothèque compte trop de versions pour un seul fichier zip.",
  ],
  "This is not a zip file.": ["Dies ist keine ZIP-Datei.", "Ce n’est pas un fichier zip."],
  "The zip file is damaged or protected. Export the library again.": [
    "Die ZIP-Datei ist beschädigt oder geschützt. Exportieren Sie die Bibliothek erneut.",
    "Le fichier zip est endommagé ou protégé. Exportez de nouveau la bibliothèque.",
  ],
  "The zip file holds more than one library. Import them one by one.": [
    "Die ZIP-Datei enthält mehrere Bibliotheken. Importieren Sie sie einzeln.",
    "Le fichier zip contient plusieurs bibliothèques. Importez-les une par une.",
  ],
  "There is no library in it: it has no templates, clauses or playbooks.": [
    "Darin ist keine Bibliothek: Es gibt weder Vorlagen noch Klauseln oder Playbooks.",
    "Il n’y a pas de bibliothèque : ni modèle, ni clause, ni playbook.",
  ],
  "Nothing was imported, because {0} is changed or missing there.": [
    "Es wurde nichts importiert, weil {0} dort verändert ist oder fehlt.",
    "Rien n’a été importé, car {0} y est modifié ou absent.",
  ],
  "A playbook can be compared only with a playbook.": [
    "Ein Playbook lässt sich nur mit einem Playbook vergleichen.",
    "Un playbook ne peut être comparé qu’à un playbook.",
  ],
  "“{0}” was not derived from another template.": [
    "„{0}“ ist nicht von einer anderen Vorlage abgeleitet.",
    "« {0} » n’est pas dérivé d’un autre modèle.",
  ],
  "The library no longer has {0}, which “{1}” was derived from.": [
    "Die Bibliothek enthält {0} nicht mehr, wovon „{1}“ abgeleitet wurde.",
    "La bibliothèque ne contient plus {0}, dont « {1} » est dérivé.",
  ],
  "The parent’s licence has changed. This template’s is left as it is.": [
    "Die Lizenz der Ausgangsvorlage hat sich geändert. Die dieser Vorlage bleibt, wie sie ist.",
    "La licence du modèle d’origine a changé. Celle de ce modèle reste inchangée.",
  ],
  "Decide each conflict first.": ["Entscheiden Sie zuerst jeden Konflikt.", "Tranchez d’abord chaque conflit."],
  "Only the latest version of “{0}” can be changed.": [
    "Nur die neueste Version von „{0}“ lässt sich ändern.",
    "Seule la dernière version de « {0} » peut être modifiée.",
  ],
  "Say what you need a template for.": [
    "Beschreiben Sie, wofür Sie eine Vorlage brauchen.",
    "Indiquez à quoi doit servir le modèle.",
  ],
  "Both have changed the settings of the questions. Yours stay.": [
    "Beide Vorlagen haben die Einstellungen der Fragen geändert. Ihre bleiben erhalten.",
    "Les deux modèles ont modifié les paramètres des questions. Les vôtres sont conservés.",
  ],
  "Not carried over from the parent. {0}": [
    "Nicht aus der Ausgangsvorlage übernommen. {0}",
    "Non repris du modèle d’origine. {0}",
  ],
  "This paragraph is not as planned.": [
    "Dieser Absatz ist nicht wie geplant.",
    "Ce paragraphe n’est pas celui qui était prévu.",
  ],
  "Both have moved, added or removed this paragraph. Check where it stands.": [
    "Beide Vorlagen haben diesen Absatz verschoben, ergänzt oder entfernt. Prüfen Sie, wo er steht.",
    "Les deux modèles ont déplacé, ajouté ou supprimé ce paragraphe. Vérifiez sa place.",
  ],
  "The parent has changed or removed this header or footer, which was not carried over.": [
    "Die Ausgangsvorlage hat diese Kopf- oder Fußzeile geändert oder entfernt. Das wurde nicht übernommen.",
    "Le modèle d’origine a modifié ou supprimé cet en-tête ou ce pied de page, ce qui n’a pas été repris.",
  ],
} satisfies Section;
