import type { Section } from "../language";

export const PANE = {
  Back: ["Zurück", "Retour"],
  Cancel: ["Abbrechen", "Annuler"],
  "That did not work": ["Das hat nicht geklappt", "Cela n’a pas fonctionné"],
} satisfies Section;
