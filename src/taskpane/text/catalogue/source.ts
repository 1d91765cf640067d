import type { Section } from "../language";

export const SOURCE = {
  "Fill from a source": ["Aus einer Quelle ausfüllen", "Remplir à partir d’une source"],
  "From a source": ["Aus einer Quelle", "Depuis une source"],
  "Choose a term sheet, a proposal, an e-mail or an earlier contract. Engross proposes answers and shows where each comes from. You decide which to use.":
    [
      "Wählen Sie ein Term Sheet, ein Angebot, eine E-Mail oder einen früheren Vertrag. Engross schlägt Antworten vor und zeigt, woher jede stammt. Sie entscheiden, welche Sie übernehmen.",
      "Choisissez une term sheet, une offre, un e-mail ou un contrat antérieur. Engross propose des réponses et montre d’où vient chacune. Vous décidez lesquelles utiliser.",
    ],
  "Or paste the text here": ["Oder fügen Sie den Text hier ein", "Ou collez le texte ici"],
  "Choose a source…": ["Quelle wählen…", "Choisir une source…"],
  "Find the answers": ["Antworten finden", "Trouver les réponses"],
  "Reading the source": ["Die Quelle wird gelesen", "Lecture de la source"],
  "{0} answer found|{0} answers found": [
    "{0} Antwort gefunden|{0} Antworten gefunden",
    "{0} réponse trouvée|{0} réponses trouvées",
  ],
  "No answers found": ["Keine Antworten gefunden", "Aucune réponse trouvée"],
  "Engross reads labelled lines such as “Start date: 1 May 2027”, tables, plain sentences, and contracts that were made from this template.":
    [
      "Engross liest beschriftete Zeilen wie „Beginn: 1. Mai 2027“, Tabellen, einfache englische Sätze und Verträge, die aus dieser Vorlage entstanden sind.",
      "Engross lit les lignes avec libellé comme « Début : 1er mai 2027 », les tableaux, les phrases simples en anglais et les contrats issus de ce modèle.",
    ],
  Proposals: ["Vorschläge", "Propositions"],
  "{0} difference|{0} differences": ["{0} Abweichung|{0} Abweichungen", "{0} écart|{0} écarts"],
  "Not all of it was read": ["Nicht alles wurde gelesen", "Tout n’a pas été lu"],
  "Use the {0} sure answer|Use the {0} sure answers": [
    "{0} sichere Antwort übernehmen|{0} sichere Antworten übernehmen",
    "Utiliser {0} réponse sûre|Utiliser les {0} réponses sûres",
  ],
  Use: ["Übernehmen", "Utiliser"],
  "Use instead": ["Ersetzen", "Remplacer"],
  Undo: ["Rückgängig", "Annuler"],
  "In use": ["Übernommen", "Utilisée"],
  "Check this": ["Bitte prüfen", "À vérifier"],
  "From the model": ["Vom Modell", "Du modèle"],
  "There is more than one answer. Choose the right one.": [
    "Es gibt mehrere Antworten. Wählen Sie die richtige.",
    "Il y a plusieurs réponses. Choisissez la bonne.",
  ],
  "Your answer is “{0}”.": ["Ihre Antwort ist „{0}“.", "Votre réponse est « {0} »."],
  "The source, {0}": ["Quelle, {0}", "Source, {0}"],
  "This document, {0}": ["Dieses Dokument, {0}", "Ce document, {0}"],
  "An earlier message, {0}": ["Frühere Nachricht, {0}", "Message antérieur, {0}"],
  "Attachment “{0}”, {1}": ["Anhang „{0}“, {1}", "Pièce jointe « {0} », {1}"],
  "line {0}": ["Zeile {0}", "ligne {0}"],
  "Ask the model for more": ["Das Modell nach mehr fragen", "Demander davantage au modèle"],
  "The text of the source, and the open questions with their sentences from this document.": [
    "Der Text der Quelle und die offenen Fragen mit ihren Sätzen aus diesem Dokument.",
    "Le texte de la source, et les questions ouvertes avec leurs phrases de ce document.",
  ],
  "The model added {0} answer.|The model added {0} answers.": [
    "Das Modell hat {0} Antwort ergänzt.|Das Modell hat {0} Antworten ergänzt.",
    "Le modèle a ajouté {0} réponse.|Le modèle a ajouté {0} réponses.",
  ],
  "{0} answer was left out, since the text does not bear it out.|{0} answers were left out, since the text does not bear them out.":
    [
      "{0} Antwort wurde weggelassen, weil der Text sie nicht belegt.|{0} Antworten wurden weggelassen, weil der Text sie nicht belegt.",
      "{0} réponse a été écartée, car le texte ne la confirme pas.|{0} réponses ont été écartées, car le texte ne les confirme pas.",
    ],
  "Or answer several questions in your own words": [
    "Oder beantworten Sie mehrere Fragen in eigenen Worten",
    "Ou répondez à plusieurs questions avec vos mots",
  ],
  "What you have typed, and the questions with their sentences from this document.": [
    "Ihre Eingabe und die Fragen mit ihren Sätzen aus diesem Dokument.",
    "Votre saisie, et les questions avec leurs phrases de ce document.",
  ],
  "Is this what you meant?": ["Haben Sie das so gemeint?", "Est-ce bien cela ?"],
  "The model found no answer in that.": [
    "Das Modell hat darin keine Antwort gefunden.",
    "Le modèle n’y a trouvé aucune réponse.",
  ],
  "Use the {0} new answer|Use the {0} new answers": [
    "{0} neue Antwort übernehmen|{0} neue Antworten übernehmen",
    "Utiliser {0} nouvelle réponse|Utiliser les {0} nouvelles réponses",
  ],
  "Go on": ["Weiter", "Continuer"],
  "Change what I wrote": ["Meine Eingabe ändern", "Modifier ma saisie"],
  "The source has {0}, but the template has {1}.": [
    "Die Quelle nennt {0}, die Vorlage aber {1}.",
    "La source indique {0}, mais le modèle indique {1}.",
  ],
  "The source has {0}, but the template asks for “{1}”.": [
    "Die Quelle nennt {0}, die Vorlage fragt aber nach „{1}“.",
    "La source indique {0}, mais le modèle demande « {1} ».",
  ],
  "“{0}” cannot be used. {1}": ["„{0}“ ist nicht verwendbar. *{1}", "« {0} » ne peut pas être utilisé. *{1}"],
  "The source lists “{0}”, but the template does not.": [
    "Die Quelle führt „{0}“ auf, die Vorlage nicht.",
    "La source mentionne « {0} », mais pas le modèle.",
  ],
  "The template lists “{0}”, but the source does not.": [
    "Die Vorlage führt „{0}“ auf, die Quelle nicht.",
    "Le modèle mentionne « {0} », mais pas la source.",
  ],
  "{0} is above your profile’s {1}.": [
    "{0} liegt über den {1} in Ihrem Profil.",
    "{0} dépasse les {1} de votre profil.",
  ],
  "{0} cannot be compared with your profile’s {1}.": [
    "{0} lässt sich nicht mit den {1} in Ihrem Profil vergleichen.",
    "{0} ne peut pas être comparé aux {1} de votre profil.",
  ],
  "Engross cannot read Outlook’s .msg files. Save the message as .eml or .txt, or copy its text.": [
    "Engross kann Outlooks .msg-Dateien nicht lesen. Speichern Sie die Nachricht als .eml oder .txt, oder kopieren Sie ihren Text.",
    "Engross ne lit pas les fichiers .msg d’Outlook. Enregistrez le message en .eml ou .txt, ou copiez son texte.",
  ],
  "Engross reads sources in .docx, .pdf, .eml, .txt, .md and .html files.": [
    "Engross liest Quellen in .docx-, .pdf-, .eml-, .txt-, .md- und .html-Dateien.",
    "Engross lit les sources aux formats .docx, .pdf, .eml, .txt, .md et .html.",
  ],
  "It is not an e-mail that can be read ({0}).": [
    "Das ist keine lesbare E-Mail ({0}).",
    "Ce n’est pas un e-mail lisible ({0}).",
  ],
  "It is not an e-mail: it has no sender or subject. Save plain text as a .txt file.": [
    "Das ist keine E-Mail: Absender und Betreff fehlen. Speichern Sie reinen Text als .txt-Datei.",
    "Ce n’est pas un e-mail : il n’a ni expéditeur ni objet. Enregistrez le texte brut en .txt.",
  ],
  "The e-mail is encrypted or sealed. Open it in your mail program, and copy its text.": [
    "Die E-Mail ist verschlüsselt oder versiegelt. Öffnen Sie sie im Mailprogramm und kopieren Sie ihren Text.",
    "L’e-mail est chiffré ou scellé. Ouvrez-le dans votre messagerie et copiez son texte.",
  ],
  "The e-mail has no text.": ["Die E-Mail enthält keinen Text.", "L’e-mail ne contient pas de texte."],
  "The e-mail has no text. {0}": ["Die E-Mail enthält keinen Text. *{0}", "L’e-mail ne contient pas de texte. *{0}"],
  "It lies inside too many other e-mails. Save it by itself.": [
    "Sie steckt in zu vielen anderen E-Mails. Speichern Sie sie einzeln.",
    "Il est imbriqué dans trop d’autres e-mails. Enregistrez-le séparément.",
  ],
  "The attachment “{0}” was not read. {1}": [
    "Der Anhang „{0}“ wurde nicht gelesen. *{1}",
    "La pièce jointe « {0} » n’a pas été lue. *{1}",
  ],
  "The attachment “{0}” was read only in part. {1}": [
    "Der Anhang „{0}“ wurde nur teilweise gelesen. *{1}",
    "La pièce jointe « {0} » n’a été lue qu’en partie. *{1}",
  ],
} satisfies Section;

/** What a difference is about. These are apart from the catalogue, since a template may have the same words. */
export const TOPIC_TITLES = {
  "Ban on soliciting": ["Abwerbeverbot", "Non-sollicitation"],
  "Ban on competing": ["Wettbewerbsverbot", "Non-concurrence"],
  Probation: ["Probezeit", "Période d’essai"],
  "Time to remedy a breach": ["Frist zur Abhilfe", "Délai pour remédier à un manquement"],
  "Paid leave": ["Urlaub", "Congés payés"],
  "Days at home": ["Tage im Homeoffice", "Jours de télétravail"],
  "Time to answer a request for support": ["Reaktionszeit im Support", "Délai de réponse de l’assistance"],
  "Time to return information": ["Frist zur Rückgabe von Informationen", "Délai de restitution des informations"],
  "Notice to stop renewal": ["Frist zur Nichtverlängerung", "Préavis de non-renouvellement"],
  "Renewal term": ["Verlängerungszeitraum", "Durée de renouvellement"],
  "Notice to terminate": ["Kündigungsfrist", "Préavis de résiliation"],
  "Time to pay": ["Zahlungsfrist", "Délai de paiement"],
  Warranty: ["Gewährleistung", "Garantie"],
  "Duration of confidentiality": ["Dauer der Geheimhaltung", "Durée de la confidentialité"],
  Term: ["Laufzeit", "Durée"],
  "Professional indemnity insurance": ["Berufshaftpflichtversicherung", "Assurance responsabilité professionnelle"],
  "Public liability insurance": ["Betriebshaftpflichtversicherung", "Assurance responsabilité civile"],
  "Employer’s liability insurance": ["Arbeitgeberhaftpflichtversicherung", "Assurance responsabilité de l’employeur"],
  "Cyber insurance": ["Cyberversicherung", "Cyberassurance"],
  "Motor insurance": ["Kfz-Versicherung", "Assurance automobile"],
  "Product liability insurance": ["Produkthaftpflichtversicherung", "Assurance responsabilité produits"],
  Insurance: ["Versicherung", "Assurance"],
  "Valuation cap": ["Bewertungsobergrenze", "Plafond de valorisation"],
  "Limit on expenses": ["Obergrenze für Auslagen", "Plafond des frais"],
  "Liability cap": ["Haftungsobergrenze", "Plafond de responsabilité"],
  "Relocation allowance": ["Umzugsbeihilfe", "Indemnité de déménagement"],
  "Signing bonus": ["Antrittsprämie", "Prime d’embauche"],
  Salary: ["Gehalt", "Salaire"],
  Deposit: ["Kaution", "Dépôt de garantie"],
  Rent: ["Miete", "Loyer"],
  Investment: ["Investition", "Investissement"],
  Fee: ["Vergütung", "Prix"],
  "Interest on late payment": ["Verzugszinsen", "Intérêts de retard"],
  Bonus: ["Bonus", "Prime"],
  Commission: ["Provision", "Commission"],
  Discount: ["Abschlag", "Remise"],
  Availability: ["Verfügbarkeit", "Disponibilité"],
  "Date for a reply": ["Antwortfrist", "Date limite de réponse"],
  "Effective date": ["Inkrafttreten", "Date d’effet"],
  "Start date": ["Beginn", "Date de début"],
  "End date": ["Ende", "Date de fin"],
  "Date of the agreement": ["Vertragsdatum", "Date du contrat"],
  "Governing law": ["Anwendbares Recht", "Droit applicable"],
} satisfies Section;
