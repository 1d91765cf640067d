import type { Section } from "../language";

export const MODEL = {
  "Language model": ["Sprachmodell", "Modèle de langage"],
  "Engross works without a model. With one, it can also explain, judge and draft. It asks before it sends any of your text.":
    [
      "Engross arbeitet ohne Modell. Mit einem kann es auch erklären, beurteilen und entwerfen. Es fragt, bevor es Text von Ihnen sendet.",
      "Engross fonctionne sans modèle. Avec un modèle, il peut aussi expliquer, évaluer et rédiger. Il demande votre accord avant d’envoyer votre texte.",
    ],
  Address: ["Adresse", "Adresse"],
  "Such as {0}, or {1} for Ollama.": ["Etwa {0}, oder {1} für Ollama.", "Par exemple {0}, ou {1} pour Ollama."],
  "Name of the model": ["Name des Modells", "Nom du modèle"],
  "On Azure, the name of the deployment.": [
    "Bei Azure der Name der Bereitstellung.",
    "Sur Azure, le nom du déploiement.",
  ],
  Key: ["Schlüssel", "Clé"],
  "Keep the key on this computer": ["Schlüssel auf diesem Computer behalten", "Conserver la clé sur cet ordinateur"],
  "Mask party names and amounts": ["Parteinamen und Beträge maskieren", "Masquer les noms des parties et les montants"],
  "Masking can miss a name, and the rest of the text may still show who is meant.": [
    "Die Maskierung kann einen Namen übersehen, und der übrige Text kann verraten, wer gemeint ist.",
    "Le masquage peut laisser passer un nom, et le reste du texte peut révéler de qui il s’agit.",
  ],
  "More settings": ["Weitere Einstellungen", "Autres réglages"],
  "Model for embeddings": ["Modell für Embeddings", "Modèle d’embeddings"],
  "It helps to find passages by their meaning.": [
    "Es hilft, Stellen nach ihrem Sinn zu finden.",
    "Il aide à trouver les passages d’après leur sens.",
  ],
  "Context size, in tokens": ["Kontextgröße in Token", "Taille du contexte, en jetons"],
  "Longer texts are sent in parts.": [
    "Längere Texte werden in Teilen gesendet.",
    "Les textes plus longs sont envoyés en plusieurs parties.",
  ],
  "Seconds to wait for a reply": ["Wartezeit auf eine Antwort in Sekunden", "Secondes d’attente d’une réponse"],
  "Remove the model and its key": ["Modell und Schlüssel entfernen", "Supprimer le modèle et sa clé"],
  "Test the connection": ["Verbindung testen", "Tester la connexion"],
  "The model answers": ["Das Modell antwortet", "Le modèle répond"],
  "The model is working": ["Das Modell arbeitet", "Le modèle travaille"],
  "The model could not help": ["Das Modell konnte nicht helfen", "Le modèle n’a pas pu aider"],
  "Send this to the model?": ["An das Modell senden?", "Envoyer au modèle ?"],
  "What is sent": ["Was gesendet wird", "Ce qui est envoyé"],
  "Where it goes": ["Wohin es geht", "Destination"],
  "To {0} at {1}, an address on this computer.": [
    "An {0} unter {1}, einer Adresse auf diesem Computer.",
    "À {0} sur {1}, une adresse de cet ordinateur.",
  ],
  "To {0} at {1}, outside this computer.": [
    "An {0} unter {1}, außerhalb dieses Computers.",
    "À {0} sur {1}, hors de cet ordinateur.",
  ],
  "To {0} at {1}, outside this computer and without encryption.": [
    "An {0} unter {1}, außerhalb dieses Computers und unverschlüsselt.",
    "À {0} sur {1}, hors de cet ordinateur et sans chiffrement.",
  ],
  Send: ["Senden", "Envoyer"],
  "The model’s address must be a web address, with https:// or http://.": [
    "Die Adresse des Modells muss eine Webadresse mit https:// oder http:// sein.",
    "L’adresse du modèle doit être une adresse web, avec https:// ou http://.",
  ],
  "The model’s address must not hold a password. Give the key by itself.": [
    "Die Adresse des Modells darf kein Kennwort enthalten. Geben Sie den Schlüssel gesondert an.",
    "L’adresse du modèle ne doit pas contenir de mot de passe. Indiquez la clé à part.",
  ],
  "The model has no name. Give the one that its server uses.": [
    "Das Modell hat keinen Namen. Geben Sie den an, den sein Server verwendet.",
    "Le modèle n’a pas de nom. Indiquez celui qu’utilise son serveur.",
  ],
  "The key holds a space or an unusual character. Copy it again.": [
    "Der Schlüssel enthält ein Leerzeichen oder ein ungewöhnliches Zeichen. Kopieren Sie ihn erneut.",
    "La clé contient une espace ou un caractère inhabituel. Copiez-la de nouveau.",
  ],
  "The model’s context must be a number of tokens, 2000 or more.": [
    "Der Kontext des Modells muss eine Zahl von Token sein, mindestens 2000.",
    "Le contexte du modèle doit être un nombre de jetons, 2000 au moins.",
  ],
  "The time to wait for the model must be a number of seconds, up to 3600.": [
    "Die Wartezeit auf das Modell muss eine Zahl von Sekunden sein, höchstens 3600.",
    "Le délai d’attente du modèle doit être un nombre de secondes, 3600 au plus.",
  ],
  "The model’s reply has a masked name or amount that it was never given.": [
    "Die Antwort des Modells enthält einen maskierten Namen oder Betrag, den es nie erhalten hat.",
    "La réponse du modèle contient un nom ou un montant masqué qu’il n’a jamais reçu.",
  ],
  "The model’s reply is not valid JSON. Try again, or use a more capable model.": [
    "Die Antwort des Modells ist kein gültiges JSON. Versuchen Sie es erneut oder mit einem stärkeren Modell.",
    "La réponse du modèle n’est pas du JSON valide. Réessayez, ou prenez un modèle plus performant.",
  ],
  "The model’s reply is not of the form that was asked for. Try again, or use a more capable model.": [
    "Die Antwort des Modells hat nicht die verlangte Form. Versuchen Sie es erneut oder mit einem stärkeren Modell.",
    "La réponse du modèle n’a pas la forme demandée. Réessayez, ou prenez un modèle plus performant.",
  ],
  "The model’s reply broke off before its end. Try again.": [
    "Die Antwort des Modells ist vor dem Ende abgebrochen. Versuchen Sie es erneut.",
    "La réponse du modèle s’est interrompue avant la fin. Réessayez.",
  ],
  "The model could not read all that was sent. Give its true context size in the settings.": [
    "Das Modell konnte nicht alles Gesendete lesen. Geben Sie in den Einstellungen seine wahre Kontextgröße an.",
    "Le modèle n’a pas pu lire tout l’envoi. Indiquez sa vraie taille de contexte dans les réglages.",
  ],
  "The model, or its filter, declined to answer.": [
    "Das Modell oder sein Filter hat die Antwort verweigert.",
    "Le modèle, ou son filtre, a refusé de répondre.",
  ],
  "A secure page may not call an http:// address on another computer (mixed content). Use an https:// address.": [
    "Eine sichere Seite darf keine http://-Adresse auf einem anderen Computer aufrufen (gemischte Inhalte). Verwenden Sie eine https://-Adresse.",
    "Une page sécurisée ne peut pas appeler une adresse http:// d’un autre ordinateur (contenu mixte). Utilisez une adresse https://.",
  ],
  "The server refused the key ({0}). Check the key, and what it may be used for.": [
    "Der Server hat den Schlüssel abgelehnt ({0}). Prüfen Sie den Schlüssel und seine Berechtigungen.",
    "Le serveur a refusé la clé ({0}). Vérifiez la clé et ses droits.",
  ],
  "The server knows no such address or model ({0}). Check the model’s name, and the address, which mostly ends in /v1.":
    [
      "Der Server kennt die Adresse oder das Modell nicht ({0}). Prüfen Sie den Modellnamen und die Adresse, die meist auf /v1 endet.",
      "Le serveur ne connaît pas cette adresse ou ce modèle ({0}). Vérifiez le nom du modèle et l’adresse, qui finit le plus souvent par /v1.",
    ],
  "The server has had too many requests, or the quota is used up (429). Try later.": [
    "Der Server hat zu viele Anfragen erhalten, oder das Kontingent ist verbraucht (429). Versuchen Sie es später.",
    "Le serveur a reçu trop de demandes, ou le quota est épuisé (429). Réessayez plus tard.",
  ],
  "The model’s server failed ({0}). Try later.": [
    "Der Server des Modells meldet einen Fehler ({0}). Versuchen Sie es später.",
    "Le serveur du modèle a échoué ({0}). Réessayez plus tard.",
  ],
  "The server rejected the request with “{0}”.": [
    "Der Server hat die Anfrage mit „{0}“ abgelehnt.",
    "Le serveur a rejeté la demande avec « {0} ».",
  ],
  "The server at {0} is there, but does not let this page call it (CORS). Allow {1} on the server; in Ollama, with OLLAMA_ORIGINS.":
    [
      "Der Server unter {0} ist da, lässt aber keinen Aufruf von dieser Seite zu (CORS). Erlauben Sie {1} auf dem Server, in Ollama mit OLLAMA_ORIGINS.",
      "Le serveur {0} est là, mais n’autorise pas cette page à l’appeler (CORS). Autorisez {1} sur le serveur ; dans Ollama, avec OLLAMA_ORIGINS.",
    ],
  "Nothing answers at {0}. Check the address, and that the server runs. Safari and Word for Mac also block http:// here (mixed content).":
    [
      "Unter {0} antwortet nichts. Prüfen Sie die Adresse und ob der Server läuft. Safari und Word für Mac sperren hier außerdem http:// (gemischte Inhalte).",
      "Rien ne répond sur {0}. Vérifiez l’adresse et que le serveur tourne. Safari et Word pour Mac bloquent aussi http:// ici (contenu mixte).",
    ],
  "Nothing answers at {0}, or it sends the request elsewhere. Check the address, and that the server runs.": [
    "Unter {0} antwortet nichts, oder die Anfrage wird umgeleitet. Prüfen Sie die Adresse und ob der Server läuft.",
    "Rien ne répond sur {0}, ou la demande est redirigée. Vérifiez l’adresse et que le serveur tourne.",
  ],
  "The request was cancelled.": ["Die Anfrage wurde abgebrochen.", "La demande a été annulée."],
  "The model sent nothing for {0} seconds, so Engross gave up.": [
    "Das Modell hat {0} Sekunden lang nichts gesendet, daher hat Engross aufgegeben.",
    "Le modèle n’a rien envoyé pendant {0} secondes ; Engross a donc abandonné.",
  ],
  "The model ran out of room before its reply was whole. Ask for less at once.": [
    "Dem Modell ging der Platz aus, bevor die Antwort vollständig war. Verlangen Sie weniger auf einmal.",
    "Le modèle a manqué de place avant la fin de sa réponse. Demandez moins à la fois.",
  ],
  "The server did not send one embedding for each passage.": [
    "Der Server hat nicht für jede Stelle ein Embedding gesendet.",
    "Le serveur n’a pas envoyé un embedding par passage.",
  ],
  "The address answers with a web page, and not as a model does. Check it.": [
    "Die Adresse antwortet mit einer Webseite und nicht wie ein Modell. Prüfen Sie sie.",
    "L’adresse répond par une page web, et non comme un modèle. Vérifiez-la.",
  ],
} satisfies Section;
