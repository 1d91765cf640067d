import type { Section } from "../language";

export const AUDIT = {
  "Audit log": ["Protokoll", "Journal d’audit"],
  "What was done here, and when. It holds none of your documents’ words, and is kept only on this computer.": [
    "Was hier wann getan wurde. Das Protokoll enthält keinen Text Ihrer Dokumente und bleibt auf diesem Computer.",
    "Ce qui a été fait ici, et quand. Le journal ne contient aucun mot de vos documents et reste sur cet ordinateur.",
  ],
  "My name, for new entries": ["Mein Name, für neue Einträge", "Mon nom, pour les nouvelles entrées"],
  "Export the log": ["Protokoll exportieren", "Exporter le journal"],
  "Checking the log": ["Protokoll wird geprüft", "Vérification du journal"],
  "Nothing has been recorded yet.": ["Bisher wurde nichts protokolliert.", "Rien n’a encore été consigné."],
  "The audit log cannot be read": ["Das Protokoll lässt sich nicht lesen", "Impossible de lire le journal d’audit"],
  "{0} entry checked: no fault found|{0} entries checked: no fault found": [
    "{0} Eintrag geprüft: kein Fehler|{0} Einträge geprüft: kein Fehler",
    "{0} entrée vérifiée : aucune anomalie|{0} entrées vérifiées : aucune anomalie",
  ],
  "The log has {0} fault|The log has {0} faults": [
    "Das Protokoll hat {0} Fehler|Das Protokoll hat {0} Fehler",
    "Le journal présente {0} anomalie|Le journal présente {0} anomalies",
  ],
  "Show earlier entries": ["Frühere Einträge anzeigen", "Afficher les entrées précédentes"],
  "Fingerprint {0}": ["Fingerabdruck {0}", "Empreinte {0}"],

  "Note this seal down elsewhere. Without it, nobody can tell that the log was cut short or written anew.": [
    "Notieren Sie dieses Siegel an anderer Stelle. Ohne es lässt sich nicht erkennen, ob das Protokoll gekürzt oder neu geschrieben wurde.",
    "Notez ce sceau ailleurs. Sans lui, nul ne peut savoir si le journal a été tronqué ou réécrit.",
  ],
  "Check a seal that you noted earlier": ["Früher notiertes Siegel prüfen", "Vérifier un sceau noté auparavant"],
  "Type at least its first two groups.": [
    "Geben Sie mindestens die ersten zwei Gruppen ein.",
    "Saisissez au moins ses deux premiers groupes.",
  ],
  "Up to line {0}, the log is as it was then.": [
    "Bis Zeile {0} ist das Protokoll wie damals.",
    "Jusqu’à la ligne {0}, le journal est tel qu’il était alors.",
  ],
  "The log is not as it was then, or this is another log’s seal.": [
    "Das Protokoll ist nicht mehr wie damals, oder das Siegel gehört zu einem anderen.",
    "Le journal n’est plus tel qu’il était, ou ce sceau est celui d’un autre journal.",
  ],

  "Filled in a document": ["Dokument ausgefüllt", "Document rempli"],
  "Undid a fill": ["Ausfüllen rückgängig gemacht", "Remplissage annulé"],
  "Finished a draft": ["Entwurf fertiggestellt", "Brouillon finalisé"],
  "Accepted a suggestion": ["Vorschlag angenommen", "Suggestion acceptée"],
  "Wrote a comment": ["Kommentar geschrieben", "Commentaire ajouté"],
  "Dismissed a suggestion": ["Vorschlag verworfen", "Suggestion écartée"],
  "Wrote tracked changes": ["Nachverfolgte Änderungen geschrieben", "Modifications suivies ajoutées"],
  "Asked a language model": ["Sprachmodell befragt", "Modèle de langage interrogé"],
  "Changed the library": ["Bibliothek geändert", "Bibliothèque modifiée"],
  "Prepared for signature": ["Zur Unterschrift vorbereitet", "Préparé pour signature"],
  "Wrote a document": ["Dokument erstellt", "Document créé"],

  "Not recorded in the audit log": ["Nicht im Protokoll vermerkt", "Non consigné dans le journal d’audit"],
  "Your work is not affected.": ["Ihre Arbeit ist davon nicht betroffen.", "Votre travail n’est pas affecté."],
  "Hide this": ["Ausblenden", "Masquer"],

  "Line {0} was changed.": ["Zeile {0} wurde geändert.", "La ligne {0} a été modifiée."],
  "Line {0} was inserted.": ["Zeile {0} wurde eingefügt.", "La ligne {0} a été insérée."],
  "Line {0} was moved: it is entry {1}.": [
    "Zeile {0} wurde verschoben: Sie ist Eintrag {1}.",
    "La ligne {0} a été déplacée : c’est l’entrée {1}.",
  ],
  "Line {0} is not an entry: it was damaged or inserted.": [
    "Zeile {0} ist kein Eintrag: Sie wurde beschädigt oder eingefügt.",
    "La ligne {0} n’est pas une entrée : elle a été endommagée ou insérée.",
  ],
  "Line {0} was not written after line {1}: one was replaced.": [
    "Zeile {0} wurde nicht nach Zeile {1} geschrieben: Eine wurde ersetzt.",
    "La ligne {0} n’a pas été écrite après la ligne {1} : l’une a été remplacée.",
  ],
  "An entry was removed before line {0}.": [
    "Vor Zeile {0} wurde ein Eintrag entfernt.",
    "Une entrée a été supprimée avant la ligne {0}.",
  ],
  "{0} entries were removed before line {1}.": [
    "Vor Zeile {1} wurden #{0} Einträge entfernt.",
    "#{0} entrées ont été supprimées avant la ligne {1}.",
  ],
  "The audit log was written by a newer version of Engross. Update Engross.": [
    "Das Protokoll stammt von einer neueren Version von Engross. Aktualisieren Sie Engross.",
    "Le journal d’audit provient d’une version plus récente d’Engross. Mettez Engross à jour.",
  ],
  "This browser computes no checksums unless the page is opened over HTTPS.": [
    "Dieser Browser berechnet Prüfsummen nur, wenn die Seite über HTTPS geöffnet wird.",
    "Ce navigateur ne calcule d’empreintes que si la page est ouverte en HTTPS.",
  ],
} satisfies Section;
