/** Replies that the tests of the engine, the command line and the pane share. They are about `SERVICES`. */

export const PLAYBOOK = {
  version: 2,
  name: "Ours",
  roles: { us: ["Customer"], them: ["Supplier"] },
  rules: [
    {
      id: "exit",
      text: "{them} must not be able to walk away.",
      severity: "high",
      rationale: "SECRET reason",
      comment: "We need continuity.",
      fallbacks: [{ wording: "SECRET fallback" }],
    },
    { id: "audit", text: "We may audit the supplier once a year." },
    { id: "host", text: "The supplier must run the shop." },
    { id: "law", term: "governingLaw", position: "required" },
  ],
};
export const EXIT =
  "The Supplier may terminate this Agreement at any time without cause upon thirty (30) days’ written notice to the Customer.";

export const claim = (rule, verdict, quote = null, reason = null) => ({ rule, verdict, quote, reason });

export function reviewing({ name, material }) {
  if (name === "draft_redline")
    return material.passage
      ? { heading: null, text: material.passage.replace("Supplier may", "Supplier may not").replace("’", "'") }
      : { heading: "**7. Audit**", text: "7.1 The Customer may audit the Supplier's records once a year." };
  const quoted = (rule, verdict, quote, reason) =>
    material.contract.includes(quote) ? claim(rule, verdict, quote, reason) : claim(rule, "silent");
  const verdicts = [
    quoted("exit", "contradicted", "may terminate this Agreement at any time", "The Supplier can leave at will."),
    claim("audit", "missing"),
    quoted("host", "met", "host the shop"),
  ];
  return { verdicts: verdicts.filter(({ rule }) => material.rules.some(({ id }) => id === rule)) };
}

export const blank = (words, sentence, label, type = "text", everywhere = false) => ({
  words,
  sentence,
  label,
  type,
  everywhere,
});

export const MARKS = {
  blanks: [
    blank("Northfield Systems Ltd", "between Northfield Systems Ltd, a company", "Supplier name", "text", true),
    blank("$50,000", "shall not exceed $50,000.", "Liability cap", "money"),
    blank("Ontario", "the laws of Ontario", "Governing law"),
  ],
  optional: [
    { first: "The Customer shall indemnify", last: "materials it supplies", label: "Does the customer indemnify?" },
  ],
};

export const DESCRIPTION = "Ash Labs Ltd hires a consultant for £900 a day, paid within 14 days. English law.";

const clause = (level, heading, text) => ({ level, heading, text });

/** As untidy as models are. */
export const DRAFT = {
  title: "# **Consulting Agreement**",
  language: "en-GB",
  opening: [
    "CONSULTING AGREEMENT",
    'This Agreement is made on [Date] between **Ash Labs Ltd** (the "Client") and {{consultant_name}}, of ________ (the "Consultant").',
  ],
  clauses: [
    clause(
      1,
      "1. SERVICES",
      "1.1 The Consultant shall provide the services that the Client asks for.\n\n1.2 The Consultant shall use *reasonable* care.",
    ),
    clause(1, "## Article II: Fees", null),
    clause(2, "2.1 Rate", "**Rate.** The Client shall pay £[Daily Rate] for each day's work."),
    clause(
      2,
      null,
      "The Client shall pay within [number] days after it receives:\n- (a) an invoice; and\n- (b) a time sheet.",
    ),
    clause(
      1,
      "Termination",
      "Either party may end this Agreement on sixty (60) days' notice to <Notice Address>, subject to clause 9.",
    ),
    clause(4, null, "This Agreement is governed by English law."),
  ],
  closing: "The parties have signed this Agreement.",
  signatories: ["Ash Labs Ltd", "[Consultant Name]"],
  signatureLines: ["Signature: ______", "Name", "Date: [Date]"],
};

export function writing({ name, material }) {
  if (name === "write_draft") return DRAFT;
  if (name === "write_clause")
    return {
      heading: "7. **Audit**",
      paragraphs: ["Audit", "(a) The Customer may audit the Supplier's records on [notice period] notice."],
    };
  const known = {
    "[Daily Rate]": ["£900", "Daily rate"],
    "[number]": ["14 days", "Days to pay"],
    ________: [null, "Consultant address"],
    "[Date]": ["1 May 2027", "Agreement date"],
  };
  return {
    placeholders: material.placeholders.map(({ id, placeholder }) => {
      const [value, label] = known[placeholder] ?? [null, placeholder];
      return { id, value, label };
    }),
  };
}
