import type { Section } from "../language";

/** The messages of src/template/draft, for `said`. */
export const DRAFT = {
  "Tracked changes still show the wording that was removed. Accept them before the document goes out.": [
    "Nachverfolgte Änderungen zeigen noch den entfernten Wortlaut. Nehmen Sie sie vor dem Versand an.",
    "Le suivi des modifications montre encore le texte supprimé. Acceptez les modifications avant l’envoi.",
  ],
  "Word kept the frame around an answer. Turn off Track Changes, and finish again.": [
    "Word hat den Rahmen um eine Antwort behalten. Schalten Sie die Änderungsverfolgung aus und stellen Sie erneut fertig.",
    "Word a gardé le cadre autour d’une réponse. Désactivez le suivi des modifications, puis finalisez de nouveau.",
  ],
  "This draft was saved by a later Engross. Update Engross to change its answers.": [
    "Dieser Entwurf stammt aus einem neueren Engross. Aktualisieren Sie Engross, um seine Antworten zu ändern.",
    "Ce brouillon vient d’une version plus récente d’Engross. Mettez Engross à jour pour modifier ses réponses.",
  ],
  "What Engross keeps inside this draft is damaged, so its answers cannot be changed. Its text is unharmed, and it can still be finished.":
    [
      "Die Daten von Engross in diesem Entwurf sind beschädigt, daher lassen sich die Antworten nicht ändern. Der Text ist unversehrt und kann fertiggestellt werden.",
      "Les données d’Engross dans ce brouillon sont endommagées : ses réponses ne peuvent pas être modifiées. Son texte est intact et peut être finalisé.",
    ],
  "Nothing was written, because the result did not verify. {0}": [
    "Es wurde nichts geschrieben, weil das Ergebnis die Prüfung nicht bestanden hat. *{0}",
    "Rien n’a été écrit, car le résultat n’a pas passé la vérification. *{0}",
  ],
  "Cross-references were not brought up to date, since some changes were not written. Check them.": [
    "Querverweise wurden nicht angepasst, weil einige Änderungen nicht geschrieben wurden. Prüfen Sie sie.",
    "Les renvois n’ont pas été mis à jour, car certaines modifications n’ont pas été écrites. Vérifiez-les.",
  ],
  "This text is no longer where Engross wrote it, so it cannot follow the new answer. Check it.": [
    "Dieser Text steht nicht mehr dort, wo Engross ihn geschrieben hat, und kann der neuen Antwort nicht folgen. Prüfen Sie ihn.",
    "Ce texte n’est plus là où Engross l’a écrit et ne peut pas suivre la nouvelle réponse. Vérifiez-le.",
  ],
  "You have edited “{0}” here, so your wording stays.": [
    "Sie haben „{0}“ hier bearbeitet, daher bleibt Ihr Wortlaut.",
    "Vous avez modifié « {0} » à cet endroit : votre formulation est conservée.",
  ],
  "You have edited this passage, and the new answers would change or remove it.": [
    "Sie haben diese Passage bearbeitet, und die neuen Antworten würden sie ändern oder entfernen.",
    "Vous avez modifié ce passage, que les nouvelles réponses changeraient ou supprimeraient.",
  ],
  "This paragraph is numbered “{0}”, where the template has “{1}”. Check the numbering and the cross-references.": [
    "Dieser Absatz hat die Nummer „{0}“, in der Vorlage aber „{1}“. Prüfen Sie Nummerierung und Querverweise.",
    "Ce paragraphe porte le numéro « {0} », contre « {1} » dans le modèle. Vérifiez la numérotation et les renvois.",
  ],
  "The answers are written, but can be changed only until this pane is closed.": [
    "Die Antworten sind geschrieben, lassen sich aber nur ändern, solange dieser Bereich geöffnet ist.",
    "Les réponses sont écrites, mais ne pourront être modifiées que tant que ce volet reste ouvert.",
  ],
} satisfies Section;
