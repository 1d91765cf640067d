import type { Section } from "../language";

/** What all screens share, the menu, the profile, the self-check and the workbench. */
export const PANE = {
  Back: ["Zurück", "Retour"],
  Cancel: ["Abbrechen", "Annuler"],
  Save: ["Speichern", "Enregistrer"],
  Add: ["Hinzufügen", "Ajouter"],
  Export: ["Exportieren", "Exporter"],
  "Import…": ["Importieren …", "Importer…"],
  "Try again": ["Erneut versuchen", "Réessayer"],
  "Show less": ["Weniger anzeigen", "Afficher moins"],
  "Show all": ["Alles anzeigen", "Tout afficher"],
  "That did not work": ["Das hat nicht geklappt", "Cela n’a pas fonctionné"],
  "This screen could not be shown": ["Diese Ansicht lässt sich nicht anzeigen", "Impossible d’afficher cet écran"],
  "Reading the document": ["Dokument wird gelesen", "Lecture du document"],
  "Finish it as it is": ["Unverändert fertigstellen", "Le finaliser tel quel"],

  Menu: ["Menü", "Menu"],
  "Set this in Word’s Review tab": ["In Word unter „Überprüfen“ einstellen", "À régler dans l’onglet Révision de Word"],
  "Fill in as tracked changes": ["Mit Änderungsverfolgung ausfüllen", "Remplir avec suivi des modifications"],
  "Read the document again": ["Dokument neu einlesen", "Relire le document"],
  "Import answers…": ["Antworten importieren …", "Importer des réponses…"],
  "Export answers": ["Antworten exportieren", "Exporter les réponses"],
  "Use a settings file…": ["Einstellungsdatei verwenden …", "Utiliser un fichier de paramètres…"],
  "assets/brand.json needs a name, and an accent colour such as #0F6CBD.": [
    "assets/brand.json braucht einen Namen und eine Akzentfarbe wie #0F6CBD.",
    "assets/brand.json doit contenir un nom et une couleur telle que #0F6CBD.",
  ],

  "My profile": ["Mein Profil", "Mon profil"],
  "Answers that stay the same, such as your firm’s name and address. They fill in questions of the same name, and are kept on this computer.":
    [
      "Antworten, die gleich bleiben, etwa Name und Anschrift Ihrer Kanzlei. Sie beantworten gleichnamige Fragen und bleiben auf diesem Computer.",
      "Les réponses qui ne changent pas, comme le nom et l’adresse de votre cabinet. Elles répondent aux questions du même nom et restent sur cet ordinateur.",
    ],
  "Standing answer {0}": ["Feste Antwort {0}", "Réponse permanente {0}"],
  Question: ["Frage", "Question"],
  Answer: ["Antwort", "Réponse"],
  "Say which question this answers.": [
    "Geben Sie an, zu welcher Frage dies gehört.",
    "Indiquez à quelle question cela répond.",
  ],
  "This question is in the profile twice.": [
    "Diese Frage steht zweimal im Profil.",
    "Cette question figure deux fois dans le profil.",
  ],
  "This browser keeps nothing between visits. Export the profile to a file.": [
    "Dieser Browser speichert nichts dauerhaft. Exportieren Sie das Profil in eine Datei.",
    "Ce navigateur ne conserve rien. Exportez le profil dans un fichier.",
  ],

  "Self-check": ["Selbsttest", "Autotest"],
  "Run the self-check": ["Selbsttest starten", "Lancer l’autotest"],
  "This tries each kind of change that Engross makes, in your own Word. Run it in a new, empty document.": [
    "Dies probiert in Ihrem Word jede Art von Änderung aus, die Engross vornimmt. Starten Sie es in einem neuen, leeren Dokument.",
    "Ce test essaie dans votre Word chaque type de modification que fait Engross. Lancez-le dans un nouveau document vide.",
  ],
  "The self-check did not run": ["Der Selbsttest wurde nicht ausgeführt", "L’autotest n’a pas été exécuté"],
  Report: ["Bericht", "Rapport"],
  "Select the report and copy it. It holds none of your text.": [
    "Markieren und kopieren Sie den Bericht. Er enthält nichts von Ihrem Text.",
    "Sélectionnez le rapport et copiez-le. Il ne contient rien de votre texte.",
  ],

  "This page runs inside Word": ["Diese Seite läuft in Word", "Cette page fonctionne dans Word"],
  "Open the workbench, to fill a document in this browser": [
    "Werkbank öffnen, um ein Dokument in diesem Browser auszufüllen",
    "Ouvrir l’atelier pour remplir un document dans ce navigateur",
  ],
  "This document cannot be previewed": [
    "Für dieses Dokument gibt es keine Vorschau",
    "Aucun aperçu n’est possible pour ce document",
  ],
  "You can still fill it in and download it.": [
    "Sie können es trotzdem ausfüllen und herunterladen.",
    "Vous pouvez tout de même le remplir et le télécharger.",
  ],
  "Non-disclosure agreement": ["Geheimhaltungsvereinbarung", "Accord de confidentialité"],
  "Services agreement": ["Dienstleistungsvertrag", "Contrat de services"],
  "Employment letter": ["Anstellungsschreiben", "Lettre d’embauche"],
  Document: ["Dokument", "Document"],
  Page: ["Seite", "Page"],
  Open: ["Öffnen", "Ouvrir"],
  Samples: ["Beispiele", "Exemples"],
  Download: ["Herunterladen", "Télécharger"],
  "That file cannot be opened": ["Diese Datei lässt sich nicht öffnen", "Impossible d’ouvrir ce fichier"],
  "Drop a Word template here, or open one. It stays on this computer.": [
    "Legen Sie hier eine Word-Vorlage ab oder öffnen Sie eine. Sie bleibt auf diesem Computer.",
    "Déposez ici un modèle Word, ou ouvrez-en un. Il reste sur cet ordinateur.",
  ],
} satisfies Section;
