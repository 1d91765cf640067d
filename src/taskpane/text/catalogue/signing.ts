import type { Section } from "../language";

export const SIGNING = {
  "Prepare for signature": ["Zur Unterschrift vorbereiten", "Préparer la signature"],
  "Check again": ["Erneut prüfen", "Vérifier à nouveau"],
  "Not ready for signature": ["Noch nicht unterschriftsreif", "Pas encore prêt à signer"],
  "Settle this in the document first.|Settle these {0} things in the document first.": [
    "Klären Sie dies zuerst im Dokument.|Klären Sie zuerst diese {0} Punkte im Dokument.",
    "Réglez d’abord ce point dans le document.|Réglez d’abord ces {0} points dans le document.",
  ],
  "This is meant to stay": ["Das soll so bleiben", "Cela doit rester"],
  "The copy gets invisible markers, on which the signing service puts its fields. Check who signs.": [
    "Die Kopie erhält unsichtbare Marken, auf die der Signaturdienst seine Felder setzt. Prüfen Sie, wer unterschreibt.",
    "La copie reçoit des repères invisibles, sur lesquels le service de signature place ses champs. Vérifiez qui signe.",
  ],
  "No place to sign was found. Click in the document where a signature is to go, and add it.": [
    "Es wurde keine Stelle zum Unterschreiben gefunden. Klicken Sie im Dokument dorthin, wo eine Unterschrift stehen soll, und fügen Sie sie hinzu.",
    "Aucun emplacement de signature n’a été trouvé. Cliquez dans le document là où une signature doit figurer, puis ajoutez-la.",
  ],
  "Signature {0}": ["Unterschrift {0}", "Signature n° {0}"],
  "Show the line": ["Zeile anzeigen", "Afficher la ligne"],
  "Signs for": ["Unterschreibt für", "Signe pour"],
  "Witness for": ["Zeuge für", "Témoin de"],
  "Job title": ["Funktion", "Fonction"],
  "Signs as a witness": ["Unterschreibt als Zeuge", "Signe comme témoin"],
  "Give a whole address, or none.": [
    "Geben Sie eine vollständige Adresse an oder keine.",
    "Indiquez une adresse complète, ou aucune.",
  ],
  "Add a signature at the cursor": ["Unterschrift am Cursor hinzufügen", "Ajouter une signature au curseur"],
  "First click in the document where the signature is to go.": [
    "Klicken Sie zuerst im Dokument dorthin, wo die Unterschrift stehen soll.",
    "Cliquez d’abord dans le document là où la signature doit figurer.",
  ],
  "Signing service": ["Signaturdienst", "Service de signature"],
  "Kind of copy": ["Art der Kopie", "Type de copie"],
  "The open document stays as it is.": [
    "Das geöffnete Dokument bleibt, wie es ist.",
    "Le document ouvert reste tel quel.",
  ],
  "Word makes the PDF from the open document, so the markers go into it for a moment.": [
    "Word erstellt das PDF aus dem geöffneten Dokument; die Marken werden dort deshalb kurz eingefügt.",
    "Word crée le PDF à partir du document ouvert ; les repères y sont donc insérés un instant.",
  ],
  "A PDF cannot be made here. Open the copy in Word for Windows or Mac, and save it as PDF.": [
    "Hier lässt sich kein PDF erstellen. Öffnen Sie die Kopie in Word für Windows oder Mac und speichern Sie sie als PDF.",
    "Impossible de créer un PDF ici. Ouvrez la copie dans Word pour Windows ou Mac et enregistrez-la en PDF.",
  ],
  "Download the copy": ["Kopie herunterladen", "Télécharger la copie"],
  "Add markers, save PDF, remove them": [
    "Marken setzen, PDF speichern, Marken entfernen",
    "Poser les repères, créer le PDF, les retirer",
  ],
  "The copy is ready": ["Die Kopie ist fertig", "La copie est prête"],
  "Upload {0} to {1}, and check where the fields land before you send it.": [
    "Laden Sie {0} bei {1} hoch und prüfen Sie vor dem Versand, wo die Felder stehen.",
    "Chargez {0} dans {1} et vérifiez la position des champs avant l’envoi.",
  ],
  "Download the list of signers": ["Liste der Unterzeichner herunterladen", "Télécharger la liste des signataires"],
  "The document has changed. Look over the signers, and try again.": [
    "Das Dokument wurde geändert. Sehen Sie die Unterzeichner durch und versuchen Sie es erneut.",
    "Le document a changé. Revoyez les signataires, puis réessayez.",
  ],
  "A tracked change is still open.": [
    "Eine nachverfolgte Änderung ist noch offen.",
    "Une modification suivie est encore en attente.",
  ],
  "A tracked change of formatting is still open.": [
    "Eine nachverfolgte Formatänderung ist noch offen.",
    "Une modification suivie de la mise en forme est encore en attente.",
  ],
  "A comment is still in the document.": [
    "Im Dokument steht noch ein Kommentar.",
    "Un commentaire figure encore dans le document.",
  ],
  "The document is a draft, and still holds its template. Finish it first.": [
    "Das Dokument ist ein Entwurf und enthält noch seine Vorlage. Stellen Sie es zuerst fertig.",
    "Le document est un brouillon et contient encore son modèle. Finalisez-le d’abord.",
  ],
  "The document has been prepared for signature already. Start from the one that it was made from.": [
    "Das Dokument wurde bereits zur Unterschrift vorbereitet. Gehen Sie von dem Dokument aus, aus dem es erstellt wurde.",
    "Le document a déjà été préparé pour la signature. Repartez de celui dont il est issu.",
  ],
  "This version of Word does not hand over the whole file. Open the document in Word for Windows or Mac, or in the workbench.":
    [
      "Diese Version von Word gibt nicht die ganze Datei heraus. Öffnen Sie das Dokument in Word für Windows oder Mac oder in der Werkbank.",
      "Cette version de Word ne fournit pas le fichier entier. Ouvrez le document dans Word pour Windows ou Mac, ou dans l’atelier.",
    ],
  "The copy would not read as the document does, so nothing was written.": [
    "Die Kopie hätte nicht denselben Wortlaut wie das Dokument; deshalb wurde nichts geschrieben.",
    "La copie n’aurait pas le même texte que le document ; rien n’a donc été écrit.",
  ],
  "Track Changes is on, and would show the markers in the PDF. Turn it off in the Review tab and try again.": [
    "„Änderungen nachverfolgen“ ist eingeschaltet und würde die Marken im PDF zeigen. Schalten Sie es unter „Überprüfen“ aus und versuchen Sie es erneut.",
    "Le suivi des modifications est activé et ferait apparaître les repères dans le PDF. Désactivez-le dans l’onglet Révision, puis réessayez.",
  ],
  "Word could not make the PDF ({0}). Download the Word file, and save that as PDF.": [
    "Word konnte das PDF nicht erstellen ({0}). Laden Sie die Word-Datei herunter und speichern Sie diese als PDF.",
    "Word n’a pas pu créer le PDF ({0}). Téléchargez le fichier Word et enregistrez-le en PDF.",
  ],
  "Word could not put every marker in its place. Download the Word file, and save that as PDF.": [
    "Word konnte nicht jede Marke an ihre Stelle setzen. Laden Sie die Word-Datei herunter und speichern Sie diese als PDF.",
    "Word n’a pas pu placer tous les repères. Téléchargez le fichier Word et enregistrez-le en PDF.",
  ],
  "The document does not read as it did before the markers went in. Use Undo in Word until it does.": [
    "Das Dokument lautet nicht mehr wie vor dem Einfügen der Marken. Wählen Sie in Word „Rückgängig“, bis es wieder so lautet.",
    "Le document n’a plus le même texte qu’avant la pose des repères. Utilisez Annuler dans Word jusqu’à le retrouver.",
  ],
} satisfies Section;
