import { readFileSync } from "node:fs";
import { NOT_ENGLISH } from "../../src/review/contract";
import { POINTS } from "../../src/review/nda/points";
import { BUILT_IN, builtInPlaybook } from "../../src/review/playbook/built-in";
import { CLAUSE_TYPES, LIMITED, readPlaybook } from "../../src/review/playbook/format";
import { review } from "../../src/review/playbook/review";
import { proofread } from "../../src/review/proofread/proofread";
import { TERM_NAMES } from "../../src/review/terms/key-terms";
import { ENGINE, PLACES } from "../../src/taskpane/text/catalogue/engine";
import * as SECTIONS from "../../src/taskpane/text/catalogue/review-engine";
import { setLanguage } from "../../src/taskpane/text/language";
import { said } from "../../src/taskpane/text/said";
import "../../src/taskpane/text/translations";
import { saidPlace, saidTitle } from "../../src/taskpane/text/said-in-review";
import { readJson } from "../../src/template/json";
import { NDA, plain, SERVICES } from "../review/contracts";
import { sourcesIn, stringsIn } from "../support/strings";

const { REVIEW_ENGINE, REVIEW_PHRASES, REVIEW_TITLES, RULE_FAULTS } = SECTIONS;
const ENTRIES = Object.assign({}, ...Object.values(SECTIONS));

afterEach(() => setLanguage("en"));

const thrown = (run) => {
  try {
    run();
  } catch (error) {
    return error.message;
  }
  throw new Error("Nothing was thrown.");
};
const withRules = (...rules) => ({
  version: 1,
  name: "x",
  rules: rules.map((rule) => ({ id: "a", position: "required", ...rule })),
});

describe("the review's section", () => {
  /** The playbooks' wording, the report and the command line's list of edits stay in English. Files that are attached have their messages with the Ask tab's. */
  const sources = sourcesIn("src/review").filter(
    (path) => !/built-in\/|\/report\.ts|redline\/requests\.ts|text\/(?:open|pdf)/.test(path),
  );
  const isMessage = (text) =>
    !/[\\|<]/.test(text) && /[a-z]{2} .*[a-z”)}\d][.?]$|^[A-Z“].*[.:] \{\d\}$|^\{0\} [a-z ]+\.$/.test(text);

  const NOT_SHOWN = [
    // Only `writeAll` says these, for the command line.
    "The contract has no word for {0}.",
    "The model’s wording leaves {0} for you to settle.",
    "The redline did not verify. {0}",
    "“{0}” is not in the redline. {1}",
    // A ruling forbids only what the contract does say.
    "The contract seems to say the opposite, which the playbook forbids.",
    // Words to look for, or to read.
    "represents? and warrants?",
    "Governing law: {0}",
  ];

  /** The source makes these of parts that are only known when it runs. Real reviews and playbooks test them below. */
  const COMPOSED = {
    "{0} It is within the fallback of {1}.": [
      "The contract says “{0}”; the playbook asks for {1}. It is within the fallback of {2}.",
    ],
    "{0} must be {1}.": [
      "{0} must be {1}.",
      "{0} must be text, in quotes.",
      "{0} must be a list, in square brackets.",
      "{0} must be an object, in braces.",
    ],
  };

  const shape = (text) => text.replace(/\{\d\}/g, "{}");
  const composed = new Map(Object.entries(COMPOSED).map(([text, entries]) => [shape(text), entries]));
  /** Without an opening that has an entry of its own, and with a playbook's field as one placeholder. */
  const core = (text) =>
    text
      .replace(/^(?:Rule \{\d\}|The playbook)(?:: “\{\d\}”)?(?= has a| must| is missing)/, "{0}")
      .replace(/^(?:Rule \{0\} \(\{1\}\):|Could not tell\.) (?!\{\d\}$)/, "");
  const spoken = sources
    .flatMap(stringsIn)
    .filter((text) => !NOT_SHOWN.includes(text))
    .map(core)
    .filter(isMessage)
    .flatMap((text) => composed.get(shape(text)) ?? text);
  const entries = Object.keys({ ...REVIEW_ENGINE, ...RULE_FAULTS });
  const notIn = (all, texts) => texts.filter((text) => !all.map(shape).includes(shape(text)));

  it("has every message of src/review that reaches the pane", () => expect(notIn(entries, spoken)).toEqual([]));

  it("has no message that nothing says", () => expect(notIn(spoken, entries)).toEqual([]));

  it("has every title, and no other", () => {
    const titles = [
      ...Object.values(TERM_NAMES),
      ...Object.values(POINTS).map(({ title }) => title),
      ...BUILT_IN.flatMap((name) => builtInPlaybook(name).rules.flatMap(({ title }) => title ?? [])),
      ...CLAUSE_TYPES,
    ];
    expect(Object.keys(REVIEW_TITLES).sort()).toEqual([...new Set(titles)].sort());
    expect(LIMITED.filter((term) => !(TERM_NAMES[term].toLowerCase() in REVIEW_PHRASES))).toEqual([]);
  });

  it("keeps every placeholder in each translation, with the same sign", () => {
    const placeholders = (text, pattern) => [...new Set(text.match(pattern))].sort().join();
    const broken = Object.entries(ENTRIES).filter(
      ([english, [german, french]]) =>
        placeholders(english, /\{\d\}/g) !== placeholders(german, /\{\d\}/g) ||
        placeholders(german, /[~*#+@<^]?\{\d\}/g) !== placeholders(french, /[~*#+@<^]?\{\d\}/g),
    );
    expect(broken).toEqual([]);
  });

  it("is imported by nothing but the screens that load later", () => {
    const importers = sourcesIn("src").filter((path) =>
      /from "[^"]*(?:said-in-review|review-engine)"/.test(readFileSync(path, "utf8")),
    );
    expect(importers.filter((path) => !/^src\/taskpane\/(?:review|ask|source|library)\//.test(path))).toEqual([
      "src/taskpane/text/said-in-review.ts",
    ]);
    expect(importers).toContain("src/taskpane/review/ReviewTab.tsx");
  });
});

describe.each(["de", "fr"])("in %s", (tag) => {
  beforeEach(() => setLanguage(tag));
  const own = (entry) => entry[tag === "de" ? 0 : 1];

  it("each message is matched by its own entry, and so are the engine's still", () => {
    const samples = {
      "~": ["a footer", own(PLACES["a footer"])],
      "@": ["Annex B, a footer", `Annex B, ${own(PLACES["a footer"])}`],
      "^": ["header", own(REVIEW_PHRASES.header)],
      "<": ["at most 30 days", own(["höchstens 30 days", "au plus 30 days"])],
      "*": ["The numbering differs.", own(REVIEW_ENGINE["The numbering differs."])],
      "#": ["12", "12"],
      "+": ["7 or 8", own(["7 oder 8", "7 ou 8"])],
      "": ["Date $& {1} | a footer", "Date $& {1} | a footer"],
    };
    const wrong = Object.entries({ ...ENGINE, ...REVIEW_ENGINE }).flatMap(([english, entry]) => {
      const sample = (slot) => samples[new RegExp(`([~*#+@<^]?)\\{${slot}\\}`).exec(own(entry))[1]];
      const actual = said(english.replace(/\{(\d)\}/g, (_, slot) => sample(slot)[0]));
      return actual === own(entry).replace(/[~*#+@<^]?\{(\d)\}/g, (_, slot) => sample(slot)[1]) ? [] : [actual];
    });
    expect(wrong).toEqual([]);
  });

  it.each(BUILT_IN)("every title, message and place of real reviews with %s is translated", async (name) => {
    for (const [paragraphs, party] of [
      [SERVICES, "Customer"],
      [SERVICES, "Supplier"],
      [NDA, "Receiving Party"],
      [["Der Mieter zahlt die Miete spätestens am dritten Werktag für jeden Monat."], undefined],
    ]) {
      const { positions, findings, clauses, terms } = await review(plain(...paragraphs), builtInPlaybook(name), party);
      expect(positions.length).toBeGreaterThan(0);
      const titles = [...positions.map(({ title }) => title), ...clauses.map(({ type }) => type)];
      expect(titles.filter((title) => saidTitle(title) === title)).toEqual([]);
      const messages = [...positions.map(({ reason }) => reason), ...findings.map(({ message }) => message)];
      expect(
        messages.filter(
          (message) =>
            said(message) === message || /\b(?:the|at least|at most)\b/i.test(said(message).replace(/„.*“|«.*»/, "")),
        ),
      ).toEqual([]);
      const places = [
        ...positions.flatMap(({ passage }) => passage ?? []),
        ...clauses,
        ...terms.amounts,
        ...terms.signatories,
      ];
      const translated = own([
        /^(?:Schedule 1, )?(?:(?:Klausel|Absatz) [\d.]+|Unterschriftenblock)$/,
        /^(?:Schedule 1, )?(?:(?:clause|paragraphe) [\d.]+|bloc de signature)$/,
      ]);
      expect(places.map(({ place }) => saidPlace(place)).filter((place) => !translated.test(place))).toEqual([]);
    }
  });

  it.each([
    { clause: "Nothing" },
    {},
    { clause: "Notices", limit: { atMost: "1 day" } },
    { term: "term", fallbacks: [{ limit: { atMost: "1 day" } }] },
    { term: "term", position: "forbidden", limit: { atMost: "1 day" } },
    { term: "term", subject: "us" },
    { term: "term", fallbacks: [{}] },
    { term: "term", position: undefined },
    { text: "No audits." },
    { term: "governingLaw", limit: { atMost: "1 day" } },
    { term: "term", limit: {} },
    { term: "term", limit: { atMost: "soon" } },
    { term: "liabilityCap", limit: { atMost: "soon" } },
    { term: "term", limit: { atLeast: "2 days", atMost: "1 day" } },
  ])("a rule's fault is translated after the rule's number, and alone: %j", (rule) => {
    const message = thrown(() => readPlaybook(withRules(rule)));
    const alone = message.replace(/^Rule 1 \(a\): (.)/, (_, first) => first.toUpperCase());
    expect(said(alone)).not.toBe(alone);
    expect(said(alone)).toMatch(/^[A-Z„«]/);
    expect(said(message).toLowerCase()).toBe(
      `${own(["Regel 1 (a):", "Règle 1 (a)\u00a0:"])} ${said(alone)}`.toLowerCase(),
    );
  });
});

describe("in German", () => {
  beforeEach(() => setLanguage("de"));

  it("gives limits and fallbacks with the contract's words and the periods as they are", async () => {
    const playbook = readPlaybook(
      withRules(
        {
          term: "paymentTerm",
          limit: { atLeast: "10 days", atMost: "30 days" },
          fallbacks: [{ limit: { atMost: "90 days" } }],
        },
        { id: "b", term: "governingLaw", severity: "low", limit: { oneOf: ["England and Wales", "Ireland"] } },
      ),
    );
    expect((await review(plain(...SERVICES), playbook)).findings.map(({ message }) => said(message))).toEqual([
      "Der Vertrag sieht „60 days“ vor; das Playbook verlangt mindestens 10 days und höchstens 30 days. Die Rückfallposition (höchstens 90 days) ist gewahrt.",
      "Der Vertrag sieht „New York“ vor; das Playbook verlangt England and Wales oder Ireland.",
    ]);
    expect(
      said("Could not tell. The contract says “the fees of Acme Inc. or $5”; the playbook asks for at least $50,000."),
    ).toBe(
      "Nicht feststellbar. Der Vertrag sieht „the fees of Acme Inc. or $5“ vor; das Playbook verlangt mindestens $50,000.",
    );
    expect(said(`Could not tell. ${NOT_ENGLISH}`)).toMatch(/^Nicht feststellbar\. Der Vertrag scheint/);
  });

  it("translates what proofreading really says", () => {
    const slips = proofread(
      plain(
        ...SERVICES.slice(0, 17),
        "7. “Goods” means the items.",
        "8. “Goods” means the wares.",
        "9. Subject to clauses 12 and 13, the Customer shall pay within ten (20) days.",
      ),
    );
    expect(slips.map(({ message }) => said(message))).toEqual([
      "„Goods“ ist definiert, wird aber nie verwendet.",
      "„Goods“ ist bereits definiert (Klausel 7).",
      "Dieses Dokument enthält keine Klausel 12 oder 13.",
      "In Worten steht 10, in Ziffern aber 20.",
    ]);
  });

  it.each([
    [{ ...withRules({}), name: undefined }, "Playbook: „name“ fehlt."],
    [{ ...withRules({}), name: 1 }, "Playbook: „name“ muss Text in Anführungszeichen sein."],
    [{ ...withRules({}), more: 1 }, "Das Playbook enthält ein Feld „more“, das Engross nicht kennt."],
    [{ ...withRules({}), rules: 1 }, "Playbook: „rules“ muss eine Liste in eckigen Klammern sein."],
    [{ ...withRules({}), rules: [1] }, "Regel 1 muss ein Objekt in geschweiften Klammern sein."],
    [withRules(), "Playbook: „rules“ darf nicht leer sein."],
    [withRules({ position: "x" }), "Regel 1: „position“ muss required, forbidden oder optional sein."],
    [withRules({ term: "term" }, { term: "term" }), "Regel 2 (a): Eine andere Regel hat dieselbe „id“."],
  ])("says what is wrong with a playbook's file: %#", (json, german) =>
    expect(said(thrown(() => readPlaybook(json)))).toBe(german),
  );

  it("names a playbook that is not JSON", () =>
    expect(said(thrown(() => readJson("{", "playbook")))).toMatch(/^Das Playbook ist .*kein gültiges JSON/));

  it.each([
    ["clause IV(a)", "Klausel IV(a)"],
    ["Schedule 1, clause 3", "Schedule 1, Klausel 3"],
    ["Exhibit A, the signature block", "Exhibit A, Unterschriftenblock"],
    ["page 4", "Seite 4"],
    ["a footnote", "Fußnote"],
  ])("names the place %s", (place, german) => expect(saidPlace(place)).toBe(german));

  it("translates a built-in title, and leaves the user's own", () =>
    expect(["Term", "Notices", "Date", "constructor"].map(saidTitle)).toEqual([
      "Laufzeit",
      "Mitteilungen",
      "Date",
      "constructor",
    ]));

  it.each([
    "Term",
    "Notices",
    "page 4",
    "Rule 1",
    "at least one",
    "The rent is missing.",
    "The notice must be written.",
  ])("leaves a template's “%s” alone", (text) => expect(said(text)).toBe(text));
});
