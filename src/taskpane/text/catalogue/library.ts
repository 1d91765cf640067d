import type { Section } from "../language";

export const LIBRARY = {
  Library: ["Bibliothek", "Bibliothèque"],
  "More…": ["Mehr…", "Plus…"],
  Title: ["Titel", "Titre"],
  "What it is for": ["Zweck", "Usage"],
  "Tags, with commas between them": ["Schlagwörter, durch Kommas getrennt", "Mots-clés, séparés par des virgules"],
  Jurisdiction: ["Rechtsordnung", "Droit applicable"],
  Source: ["Quelle", "Source"],
  Licence: ["Lizenz", "Licence"],
  "What is new in this version": ["Was in dieser Version neu ist", "Nouveautés de cette version"],
  Tags: ["Schlagwörter", "Mots-clés"],
  "Added to your library": ["Zu Ihrer Bibliothek hinzugefügt", "Ajouté à votre bibliothèque"],
  "Nothing has changed, so no version was added": [
    "Nichts hat sich geändert, daher gibt es keine neue Version",
    "Rien n’a changé : aucune version n’a été ajoutée",
  ],
  "Add a version": ["Version hinzufügen", "Ajouter une version"],
  "Add a template": ["Vorlage hinzufügen", "Ajouter un modèle"],
  "Save a clause": ["Klausel speichern", "Enregistrer une clause"],
  "Add a playbook": ["Playbook hinzufügen", "Ajouter un référentiel"],
  "Add to my library": ["Zu meiner Bibliothek hinzufügen", "Ajouter à ma bibliothèque"],
  "Not everything is kept": ["Nicht alles wird übernommen", "Tout n’est pas conservé"],
  "Its text": ["Wortlaut", "Son texte"],
  "Derive a template": ["Vorlage ableiten", "Dériver un modèle"],
  "It starts as a copy of “{0}”. You can change it, and later take in what has changed there.": [
    "Sie beginnt als Kopie von „{0}“. Sie können sie ändern und später übernehmen, was sich dort geändert hat.",
    "Il commence comme une copie de « {0} ». Vous pouvez le modifier, puis reprendre ce qui aura changé dans l’original.",
  ],
  "Download as a redline": ["Mit Änderungsmarkierungen herunterladen", "Télécharger avec les marques de révision"],
  "Compare version {0} with": ["Version {0} vergleichen mit", "Comparer la version {0} avec"],
  "The wording and the details are the same.": [
    "Wortlaut und Angaben sind gleich.",
    "Le texte et les informations sont identiques.",
  ],
  "Other differences": ["Weitere Unterschiede", "Autres différences"],
  Version: ["Version", "Version"],
  "Version {0}, {1}": ["Version {0}, {1}", "Version {0}, {1}"],
  "Your firm’s": ["Von Ihrer Kanzlei", "De votre cabinet"],
  "Source: {0}": ["Quelle: {0}", "Source : {0}"],
  "Licence: {0}": ["Lizenz: {0}", "Licence : {0}"],
  "Derived from version {0} of “{1}”": ["Abgeleitet von Version {0} von „{1}“", "Dérivé de la version {0} de « {1} »"],
  "“{0}” was replaced from version {1} of “{2}”": [
    "„{0}“ wurde aus Version {1} von „{2}“ ersetzt",
    "« {0} » a été remplacé à partir de la version {1} de « {2} »",
  ],
  "A new version must be the same kind of file.": [
    "Eine neue Version muss eine Datei derselben Art sein.",
    "Une nouvelle version doit être un fichier du même type.",
  ],
  "The new document is open in Word": [
    "Das neue Dokument ist in Word geöffnet",
    "Le nouveau document est ouvert dans Word",
  ],
  "The new document is in your downloads": [
    "Das neue Dokument liegt in Ihren Downloads",
    "Le nouveau document est dans vos téléchargements",
  ],
  "{0} (library, version {1})": ["{0} (Bibliothek, Version {1})", "{0} (bibliothèque, version {1})"],
  "Choose “{0}” on the Review tab": [
    "Wählen Sie „{0}“ auf der Registerkarte „Prüfen“",
    "Choisissez « {0} » dans l’onglet Réviser",
  ],
  "Start a document from it": ["Dokument daraus erstellen", "Créer un document à partir de ce modèle"],
  "Insert at the cursor…": ["An der Cursorposition einfügen…", "Insérer au curseur…"],
  "Use it for review": ["Für die Prüfung verwenden", "L’utiliser pour la révision"],
  "Derive a template from it": ["Vorlage daraus ableiten", "En dériver un modèle"],
  "Swap a clause": ["Klausel austauschen", "Remplacer une clause"],
  "Take its parent’s changes": [
    "Änderungen der Ausgangsvorlage übernehmen",
    "Reprendre les modifications du modèle d’origine",
  ],
  "Change its details": ["Angaben ändern", "Modifier ses informations"],
  "New version from this document": ["Neue Version aus diesem Dokument", "Nouvelle version à partir de ce document"],
  "New version from the selection": ["Neue Version aus der Markierung", "Nouvelle version à partir de la sélection"],
  "New version from a file…": ["Neue Version aus einer Datei…", "Nouvelle version à partir d’un fichier…"],
  "Remove from my library": ["Aus meiner Bibliothek entfernen", "Retirer de ma bibliothèque"],
  "“{0}” was removed": ["„{0}“ wurde entfernt", "« {0} » a été retiré"],
  "Remove it for good": ["Endgültig entfernen", "Supprimer définitivement"],
  "All versions of “{0}” will be deleted, and templates that were derived from it can no longer take its changes. This cannot be undone.":
    [
      "Alle Versionen von „{0}“ werden gelöscht, und davon abgeleitete Vorlagen können keine Änderungen mehr übernehmen. Das lässt sich nicht rückgängig machen.",
      "Toutes les versions de « {0} » seront supprimées, et les modèles qui en dérivent ne pourront plus en reprendre les modifications. C’est irréversible.",
    ],
  "Proposed. Check that it means the same.": [
    "Ein Vorschlag. Prüfen Sie, ob er dasselbe bedeutet.",
    "Simple proposition. Vérifiez que le sens est le même.",
  ],
  "The document defines it.": ["Das Dokument definiert den Begriff.", "Le document définit ce terme."],
  "The document uses it, but does not define it.": [
    "Das Dokument verwendet den Begriff, definiert ihn aber nicht.",
    "Le document emploie ce terme sans le définir.",
  ],
  "The document does not define it.": [
    "Das Dokument definiert den Begriff nicht.",
    "Le document ne définit pas ce terme.",
  ],
  "“{0}” becomes “{1}”.": ["Aus „{0}“ wird „{1}“.", "« {0} » devient « {1} »."],
  "The clause as it will read": ["So wird die Klausel lauten", "La clause telle qu’elle se lira"],
  "It refers to text outside itself": [
    "Sie verweist auf Text außerhalb der Klausel",
    "Elle renvoie à un texte extérieur",
  ],
  "Check these once it is in: {0}": ["Prüfen Sie nach dem Einfügen: {0}", "À vérifier après l’insertion : {0}"],
  "Keep “{0}”": ["„{0}“ beibehalten", "Garder « {0} »"],
  "The document does not define {0}.": ["Im Dokument nicht definiert: {0}.", "Le document ne définit pas {0}."],
  "These refer to text outside the clause, so check them: {0}": [
    "Prüfen Sie diese Verweise auf Text außerhalb der Klausel: {0}",
    "Vérifiez ces renvois à un texte extérieur à la clause : {0}",
  ],
  "“{0}” is in the document": ["„{0}“ steht im Dokument", "« {0} » est dans le document"],
  "Insert the clause": ["Klausel einfügen", "Insérer la clause"],
  "Click in the document, in the clause that this one is to follow.": [
    "Klicken Sie im Dokument in die Klausel, auf die diese folgen soll.",
    "Cliquez dans le document, dans la clause que celle-ci doit suivre.",
  ],
  After: ["Nach", "Après"],
  "Click in the document to choose another place.": [
    "Klicken Sie ins Dokument, um eine andere Stelle zu wählen.",
    "Cliquez dans le document pour choisir un autre endroit.",
  ],
  "As a tracked change": ["Als nachverfolgte Änderung", "Avec suivi des modifications"],
  "What you typed, and each entry’s title, description, tags and jurisdiction. No document is sent.": [
    "Ihre Eingabe sowie Titel, Beschreibung, Schlagwörter und Rechtsordnung jedes Eintrags. Es wird kein Dokument gesendet.",
    "Votre saisie, ainsi que le titre, la description, les mots-clés et le droit applicable de chaque entrée. Aucun document n’est envoyé.",
  ],
  "This file has been changed:": ["Diese Datei wurde geändert:", "Ce fichier a été modifié :"],
  "This file is missing:": ["Diese Datei fehlt:", "Ce fichier manque :"],
  "This file belongs to no entry:": [
    "Diese Datei gehört zu keinem Eintrag:",
    "Ce fichier n’appartient à aucune entrée :",
  ],
  "The library is damaged": ["Die Bibliothek ist beschädigt", "La bibliothèque est endommagée"],
  "{0} version is as it was added|All {0} versions are as they were added": [
    "{0} Version ist unverändert|Alle {0} Versionen sind unverändert",
    "{0} version est intacte|Les {0} versions sont intactes",
  ],
  "Version {0} of “{1}” is version {2} here.": [
    "Version {0} von „{1}“ ist hier Version {2}.",
    "La version {0} de « {1} » est ici la version {2}.",
  ],
  "{0} new version imported|{0} new versions imported": [
    "{0} neue Version importiert|{0} neue Versionen importiert",
    "{0} nouvelle version importée|{0} nouvelles versions importées",
  ],
  "Find in the library": ["In der Bibliothek suchen", "Chercher dans la bibliothèque"],
  "What to list": ["Was angezeigt wird", "Éléments à afficher"],
  Everything: ["Alles", "Tout"],
  Templates: ["Vorlagen", "Modèles"],
  Clauses: ["Klauseln", "Clauses"],
  "Ask the model what fits": ["Das Sprachmodell fragen, was passt", "Demander au modèle de langage ce qui convient"],
  "Save the selection as a clause": ["Markierung als Klausel speichern", "Enregistrer la sélection comme clause"],
  "Add this document as a template": ["Dieses Dokument als Vorlage hinzufügen", "Ajouter ce document comme modèle"],
  "Add a template or playbook file…": [
    "Vorlagen- oder Playbook-Datei hinzufügen…",
    "Ajouter un fichier de modèle ou de référentiel…",
  ],
  "Add the playbook “{0}”": ["Playbook „{0}“ hinzufügen", "Ajouter le référentiel « {0} »"],
  "Import a library…": ["Bibliothek importieren…", "Importer une bibliothèque…"],
  "Export my library": ["Meine Bibliothek exportieren", "Exporter ma bibliothèque"],
  "Check for damage": ["Auf Schäden prüfen", "Vérifier l’intégrité"],
  "Some entries are not shown": ["Einige Einträge werden nicht angezeigt", "Certaines entrées ne sont pas affichées"],
  "The model’s picks": ["Die Auswahl des Sprachmodells", "Les choix du modèle de langage"],
  "It has seen only the descriptions, so read what you choose.": [
    "Es hat nur die Beschreibungen gesehen. Lesen Sie also, was Sie wählen.",
    "Il n’a vu que les descriptions : lisez ce que vous choisissez.",
  ],
  "{0} pick was not in the library, and is left out.|{0} picks were not in the library, and are left out.": [
    "{0} Vorschlag war nicht in der Bibliothek und entfällt.|{0} Vorschläge waren nicht in der Bibliothek und entfallen.",
    "{0} choix ne figurait pas dans la bibliothèque et a été écarté.|{0} choix ne figuraient pas dans la bibliothèque et ont été écartés.",
  ],
  "Your library is empty. What you add is kept in this browser on this computer, so export a copy now and then.": [
    "Ihre Bibliothek ist leer. Was Sie hinzufügen, bleibt in diesem Browser auf diesem Computer. Exportieren Sie daher ab und zu eine Kopie.",
    "Votre bibliothèque est vide. Ce que vous ajoutez reste dans ce navigateur, sur cet ordinateur : exportez-en une copie de temps en temps.",
  ],
  "Save as a new version": ["Als neue Version speichern", "Enregistrer comme nouvelle version"],
  "The clause that goes": ["Die Klausel, die entfällt", "La clause à retirer"],
  "The clause that comes in": ["Die Klausel, die sie ersetzt", "La clause qui la remplace"],
  "The library has no clauses yet. Select one in any document, and save it.": [
    "Die Bibliothek hat noch keine Klauseln. Markieren Sie eine in einem Dokument und speichern Sie sie.",
    "La bibliothèque n’a pas encore de clause. Sélectionnez-en une dans un document et enregistrez-la.",
  ],
  "The parent has changed again. Go back and start over.": [
    "Die Ausgangsvorlage hat sich erneut geändert. Gehen Sie zurück und beginnen Sie neu.",
    "Le modèle d’origine a encore changé. Revenez en arrière et recommencez.",
  ],
  "“{0}” has gone from version {1} to version {2}. Your own changes stay.": [
    "„{0}“ ist von Version {1} auf Version {2} gewechselt. Ihre eigenen Änderungen bleiben.",
    "« {0} » est passé de la version {1} à la version {2}. Vos propres modifications sont conservées.",
  ],
  "Its parent has nothing new.": ["Die Ausgangsvorlage hat nichts Neues.", "Le modèle d’origine n’a rien de nouveau."],
  "Both have changed: {0}": ["Auf beiden Seiten geändert: {0}", "Modifié des deux côtés : {0}"],
  "Keep mine": ["Meine Fassung behalten", "Garder ma version"],
  "Take the parent’s": ["Die der Ausgangsvorlage übernehmen", "Prendre celle du modèle d’origine"],
  "Keep both": ["Beide behalten", "Garder les deux"],
  "These come in as they are": ["Diese werden so übernommen", "Celles-ci sont reprises telles quelles"],
  "This is a draft, so its template is added, without the answers or your own edits.": [
    "Dies ist ein Entwurf. Hinzugefügt wird seine Vorlage, ohne die Antworten und Ihre eigenen Änderungen.",
    "Il s’agit d’un brouillon : c’est son modèle qui est ajouté, sans les réponses ni vos propres modifications.",
  ],
  "Select the clause in the document first, or click in its first paragraph.": [
    "Markieren Sie zuerst die Klausel im Dokument, oder klicken Sie in ihren ersten Absatz.",
    "Sélectionnez d’abord la clause dans le document, ou cliquez dans son premier paragraphe.",
  ],
  "This computer has no room left for the library, so nothing was saved.": [
    "Auf diesem Computer ist kein Platz mehr für die Bibliothek. Es wurde nichts gespeichert.",
    "Cet ordinateur n’a plus de place pour la bibliothèque : rien n’a été enregistré.",
  ],
  "This browser does not let Engross keep a library on this computer.": [
    "Dieser Browser lässt Engross keine Bibliothek auf diesem Computer speichern.",
    "Ce navigateur ne permet pas à Engross de conserver une bibliothèque sur cet ordinateur.",
  ],
  "Your own “{0}” hides your firm’s entry of that name.": [
    "Ihr eigener Eintrag „{0}“ verdeckt den gleichnamigen Ihrer Kanzlei.",
    "Votre entrée « {0} » masque celle du même nom de votre cabinet.",
  ],
  "Your firm’s library has “{0}”, which cannot be changed here. Choose another title.": [
    "Die Bibliothek Ihrer Kanzlei enthält „{0}“, was sich hier nicht ändern lässt. Wählen Sie einen anderen Titel.",
    "La bibliothèque de votre cabinet contient « {0} », qui ne peut pas être modifié ici. Choisissez un autre titre.",
  ],
  Template: ["Vorlage", "Modèle"],
  Clause: ["Klausel", "Clause"],
  "“{0}” was not derived from another template.": [
    "„{0}“ wurde nicht von einer anderen Vorlage abgeleitet.",
    "« {0} » ne dérive pas d’un autre modèle.",
  ],
  "The library no longer has {0}, which “{1}” was derived from.": [
    "Die Bibliothek enthält {0} nicht mehr, wovon „{1}“ abgeleitet wurde.",
    "La bibliothèque ne contient plus {0}, dont « {1} » dérive.",
  ],
  "The parent’s licence has changed. This template’s is left as it is.": [
    "Die Lizenz der Ausgangsvorlage hat sich geändert. Die dieser Vorlage bleibt, wie sie ist.",
    "La licence du modèle d’origine a changé. Celle de ce modèle reste inchangée.",
  ],
  "“{0}” has no version {1}. Its latest is {2}.": [
    "„{0}“ hat keine Version {1}. Die neueste ist {2}.",
    "« {0} » n’a pas de version {1}. La dernière est la {2}.",
  ],
  "This library can only be read.": [
    "Diese Bibliothek ist schreibgeschützt.",
    "Cette bibliothèque est en lecture seule.",
  ],
  "A playbook can be compared only with a playbook.": [
    "Ein Playbook lässt sich nur mit einem Playbook vergleichen.",
    "Un playbook ne peut être comparé qu’à un playbook.",
  ],
  "Say what you need a template for.": [
    "Beschreiben Sie, wofür Sie eine Vorlage brauchen.",
    "Indiquez à quoi doit servir le modèle.",
  ],
  "Decide each conflict first.": ["Entscheiden Sie zuerst jeden Konflikt.", "Tranchez d’abord chaque conflit."],
  "Only the latest version of “{0}” can be changed.": [
    "Nur die neueste Version von „{0}“ lässt sich ändern.",
    "Seule la dernière version de « {0} » peut être modifiée.",
  ],
  "{0} is in format {1}, and this Engross reads format {2}. Update Engross.": [
    "{0} hat das Format {1}, dieses Engross liest Format {2}. Aktualisieren Sie Engross.",
    "{0} est au format {1}, et cet Engross lit le format {2}. Mettez Engross à jour.",
  ],
  "{0} has been changed since it was added to the library. Restore it, or add a new version.": [
    "{0} wurde seit der Aufnahme in die Bibliothek geändert. Stellen Sie die Datei wieder her, oder fügen Sie eine neue Version hinzu.",
    "{0} a été modifié depuis son ajout à la bibliothèque. Restaurez-le, ou ajoutez une nouvelle version.",
  ],
  "{0} is missing from the library. Restore it, or add a new version.": [
    "{0} fehlt in der Bibliothek. Stellen Sie die Datei wieder her, oder fügen Sie eine neue Version hinzu.",
    "{0} manque dans la bibliothèque. Restaurez-le, ou ajoutez une nouvelle version.",
  ],
  "“{0}” has been given a new version meanwhile, so nothing was saved. Try again.": [
    "„{0}“ hat inzwischen eine neue Version, daher wurde nichts gespeichert. Versuchen Sie es erneut.",
    "« {0} » a reçu une nouvelle version entre-temps : rien n’a été enregistré. Réessayez.",
  ],
  "The library has “{0}” already. Choose another name.": [
    "Die Bibliothek enthält „{0}“ bereits. Wählen Sie einen anderen Namen.",
    "La bibliothèque contient déjà « {0} ». Choisissez un autre nom.",
  ],
  "The library has nothing called “{0}”.": [
    "Die Bibliothek enthält nichts namens „{0}“.",
    "La bibliothèque ne contient rien du nom de « {0} ».",
  ],
  "The library’s “{0}” is not a template.": [
    "„{0}“ in der Bibliothek ist keine Vorlage.",
    "Dans la bibliothèque, « {0} » n’est pas un modèle.",
  ],
  "The library’s “{0}” is not a clause.": [
    "„{0}“ in der Bibliothek ist keine Klausel.",
    "Dans la bibliothèque, « {0} » n’est pas une clause.",
  ],
  "The library’s “{0}” is not a playbook.": [
    "„{0}“ in der Bibliothek ist kein Playbook.",
    "Dans la bibliothèque, « {0} » n’est pas un référentiel.",
  ],
  "A name needs a letter or a digit.": [
    "Ein Name braucht einen Buchstaben oder eine Ziffer.",
    "Un nom doit comporter une lettre ou un chiffre.",
  ],
  "This is not an exported library: its index.json is missing or damaged.": [
    "Dies ist keine exportierte Bibliothek: Ihre index.json fehlt oder ist beschädigt.",
    "Ce n’est pas une bibliothèque exportée : son index.json manque ou est endommagé.",
  ],
  "The library has too many versions for one zip file.": [
    "Die Bibliothek hat zu viele Versionen für eine ZIP-Datei.",
    "La bibliothèque a trop de versions pour un seul fichier zip.",
  ],
  "This is not a zip file.": ["Dies ist keine ZIP-Datei.", "Ce n’est pas un fichier zip."],
  "The zip file holds more than one library. Import them one by one.": [
    "Die ZIP-Datei enthält mehrere Bibliotheken. Importieren Sie sie einzeln.",
    "Le fichier zip contient plusieurs bibliothèques. Importez-les une par une.",
  ],
  "The zip file is damaged or protected. Export the library again.": [
    "Die ZIP-Datei ist beschädigt oder geschützt. Exportieren Sie die Bibliothek erneut.",
    "Le fichier zip est endommagé ou protégé. Exportez de nouveau la bibliothèque.",
  ],
  "Nothing was imported, because {0} is changed or missing there.": [
    "Es wurde nichts importiert, weil {0} dort geändert ist oder fehlt.",
    "Rien n’a été importé, car {0} y est modifié ou manquant.",
  ],
  "There is no library in it: it has no templates, clauses or playbooks.": [
    "Darin ist keine Bibliothek: Es gibt weder Vorlagen noch Klauseln oder Playbooks.",
    "Il ne contient pas de bibliothèque : ni modèles, ni clauses, ni référentiels.",
  ],
  "Your answers leave out the passage at this place, and the clause would go with it. Choose another place.": [
    "Nach Ihren Antworten entfällt die Passage an dieser Stelle, und die Klausel entfiele mit ihr. Wählen Sie eine andere Stelle.",
    "Vos réponses suppriment le passage situé à cet endroit, et la clause disparaîtrait avec lui. Choisissez un autre endroit.",
  ],
  "This clause was saved by a later Engross. Update Engross to use it.": [
    "Diese Klausel wurde mit einem neueren Engross gespeichert. Aktualisieren Sie Engross, um sie zu verwenden.",
    "Cette clause a été enregistrée par un Engross plus récent. Mettez Engross à jour pour l’utiliser.",
  ],
  "The clause has no text.": ["Die Klausel hat keinen Text.", "La clause n’a pas de texte."],
  "The clause follows text that you added to this draft, so its blanks are asked for only once the draft is finished.":
    [
      "Die Klausel folgt auf Text, den Sie diesem Entwurf hinzugefügt haben. Ihre Lücken werden daher erst nach dem Fertigstellen des Entwurfs abgefragt.",
      "La clause suit un texte que vous avez ajouté à ce brouillon : ses blancs ne seront demandés qu’une fois le brouillon finalisé.",
    ],
  "A clause can go only into the main text. Put the cursor there.": [
    "Eine Klausel lässt sich nur in den Haupttext einfügen. Setzen Sie den Cursor dorthin.",
    "Une clause ne peut aller que dans le texte principal. Placez-y le curseur.",
  ],
  "The clause to replace starts or ends inside a table. Select whole paragraphs.": [
    "Die zu ersetzende Klausel beginnt oder endet in einer Tabelle. Markieren Sie ganze Absätze.",
    "La clause à remplacer commence ou finit dans un tableau. Sélectionnez des paragraphes entiers.",
  ],
  "This paragraph should be numbered “{0}”. Check the numbering and the cross-references.": [
    "Dieser Absatz sollte die Nummer „{0}“ tragen. Prüfen Sie die Nummerierung und die Querverweise.",
    "Ce paragraphe devrait porter le numéro « {0} ». Vérifiez la numérotation et les renvois.",
  ],
  "A clause cannot hold a table with merged cells, or a table inside a table. Select the text without it.": [
    "Eine Klausel kann weder eine Tabelle mit verbundenen Zellen noch eine Tabelle in einer Tabelle enthalten. Markieren Sie den Text ohne sie.",
    "Une clause ne peut contenir ni tableau à cellules fusionnées, ni tableau imbriqué. Sélectionnez le texte sans lui.",
  ],
  "Typed and automatic numbers are mixed here, so later clauses keep their numbers. Correct them, and the references to them.":
    [
      "Hier sind getippte und automatische Nummern gemischt, daher behalten spätere Klauseln ihre Nummern. Korrigieren Sie diese und die Verweise darauf.",
      "Numéros saisis et automatiques sont mêlés ici : les clauses suivantes gardent leurs numéros. Corrigez-les, ainsi que les renvois.",
    ],
  "The numbers here are typed, so those of later clauses were typed again. Check any table of contents.": [
    "Die Nummern sind hier getippt, daher wurden die späterer Klauseln neu geschrieben. Prüfen Sie ein etwaiges Inhaltsverzeichnis.",
    "Les numéros sont ici saisis à la main : ceux des clauses suivantes ont été réécrits. Vérifiez la table des matières, s’il y en a une.",
  ],
  "There is no text here. Select the clause in the document.": [
    "Hier steht kein Text. Markieren Sie die Klausel im Dokument.",
    "Il n’y a pas de texte ici. Sélectionnez la clause dans le document.",
  ],
  "Footnotes and endnotes are not saved with a clause.": [
    "Fuß- und Endnoten werden nicht mit einer Klausel gespeichert.",
    "Les notes de bas de page et de fin ne sont pas enregistrées avec une clause.",
  ],
  "Pictures, text boxes and symbols are not saved with a clause.": [
    "Bilder, Textfelder und Symbole werden nicht mit einer Klausel gespeichert.",
    "Les images, zones de texte et symboles ne sont pas enregistrés avec une clause.",
  ],
  "Hidden text is not saved with a clause.": [
    "Ausgeblendeter Text wird nicht mit einer Klausel gespeichert.",
    "Le texte masqué n’est pas enregistré avec une clause.",
  ],
  "The clause is saved as if its tracked changes were accepted.": [
    "Die Klausel wird so gespeichert, als wären ihre nachverfolgten Änderungen angenommen.",
    "La clause est enregistrée comme si ses modifications suivies étaient acceptées.",
  ],
  "Both have changed the settings of the questions. Yours stay.": [
    "Beide Seiten haben die Einstellungen der Fragen geändert. Ihre bleiben.",
    "Les réglages des questions ont changé des deux côtés. Les vôtres sont conservés.",
  ],
  "Not carried over from the parent. {0}": [
    "Nicht aus der Ausgangsvorlage übernommen. *{0}",
    "Non repris du modèle d’origine. *{0}",
  ],
  "This paragraph is not as planned.": ["Dieser Absatz ist nicht wie geplant.", "Ce paragraphe n’est pas comme prévu."],
  "Both have moved, added or removed this paragraph. Check where it stands.": [
    "Beide Seiten haben diesen Absatz verschoben, hinzugefügt oder entfernt. Prüfen Sie, wo er steht.",
    "Ce paragraphe a été déplacé, ajouté ou retiré des deux côtés. Vérifiez son emplacement.",
  ],
  "The parent has changed or removed this header or footer, which was not carried over.": [
    "Die Ausgangsvorlage hat diese Kopf- oder Fußzeile geändert oder entfernt. Das wurde nicht übernommen.",
    "Le modèle d’origine a modifié ou retiré cet en-tête ou ce pied de page, ce qui n’a pas été repris.",
  ],
} satisfies Section;
