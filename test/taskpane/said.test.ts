import { readSheets } from "../../src/batch/table";
import { FileHost } from "../../src/docx/file-host";
import { CATALOGUE } from "../../src/taskpane/text/catalogue";
import { BATCH } from "../../src/taskpane/text/catalogue/batch";
import { ENGINE, PHRASES } from "../../src/taskpane/text/catalogue/engine";
import { setLanguage } from "../../src/taskpane/text/language";
import { said } from "../../src/taskpane/text/said";
import "../../src/taskpane/text/translations";
import { readJson } from "../../src/template/json";
import { readDraftSchema } from "../../src/template/schema/draft-cli";
import { readOwnSchema } from "../../src/template/schema/own";
import { doc, zip } from "../support/build";
import { complaintsOf, faultsOf, labelsOf } from "../support/fill";
import { sourcesIn, stringsIn } from "../support/strings";

afterEach(() => setLanguage("en"));

describe("the catalogue", () => {
  /** Authoring has a section of its own. A fill in one step is not the pane's, and the self-check's report stays in English. */
  const ELSEWHERE = /template\/(?:authoring\/|draft\/fill\.ts)|word\/(?:cases\/|(?:contract|platform)\.ts)/;
  const engine = ["document", "docx", "word", "template", "batch"]
    .flatMap((folder) => sourcesIn(`src/${folder}`))
    .filter((path) => !ELSEWHERE.test(path));

  const isSentence = (text) => /^(?:[A-Z“]|\{0\} |[a-z.]+ [a-z]+ ).* .*[a-z”)}>\d][.?]$/.test(text);
  const isWords = (text) => /^(?:\{0\} )?[A-Za-z][a-z]* (?:[A-Za-z.]+(?: |$))/.test(text) && !/[<\\|\n]/.test(text);
  const isLabel = (text, path) => /^[A-Z][a-z]{2,}$/.test(text) && path.startsWith("src/template/");

  /** Texts that read like messages or labels, but that the pane does not translate. */
  const UNTRANSLATED = [
    // Words to look for, to write into a document, or to make ids and keys of.
    /create\/styles\.ts|web-page\.ts|: annotation (?:text|reference)$/,
    /(?:vocabulary|write\/properties)\.ts/,
    /formats\.ts: \w+ \w+$|functions\.ts: is \w+$/,
    /: (?:text under \{0\}|keep footnotes|far apart)$/,
    // Only a fault of Engross's own leads to these.
    /: (?:The document has no paragraph \{0\}\.|the document|the new text|the stored \{0\})$/,
    // They are made of the template's words, and cannot be told from its own headings and notes.
    /: (?:For example, \{0\}\.|\{0\} or other|registration number)$/,
  ];

  it("has every message of the engine's", () => {
    const missing = engine.flatMap((path) =>
      stringsIn(path)
        .filter((text) => isSentence(text) || isWords(text) || isLabel(text, path))
        .filter((text) => !(text in CATALOGUE || text in PHRASES))
        .map((text) => `${path}: ${text}`)
        .filter((line) => !UNTRANSLATED.some((pattern) => pattern.test(line))),
    );
    expect(missing).toEqual([]);
  });

  it("has no entry for the engine or for batches that nothing says", () => {
    const texts = new Set(
      sourcesIn("src")
        .filter((path) => !path.includes("/catalogue/"))
        .flatMap(stringsIn),
    );
    expect(Object.keys({ ...ENGINE, ...PHRASES, ...BATCH }).filter((english) => !texts.has(english))).toEqual([]);
  });

  it("keeps every placeholder in each translation, with the same sign", () => {
    const placeholders = (text, pattern) => [...new Set(text.match(pattern))].sort().join();
    const broken = Object.entries({ ...ENGINE, ...PHRASES, ...BATCH }).filter(
      ([english, [german, french]]) =>
        placeholders(english, /\{\d\}/g) !== placeholders(german, /\{\d\}/g) ||
        placeholders(german, /[~*#+]?\{\d\}/g) !== placeholders(french, /[~*#+]?\{\d\}/g),
    );
    expect(broken).toEqual([]);
  });

  it.each(["de", "fr"])("is matched, each message by its own entry, in %s", (tag) => {
    setLanguage(tag);
    const own = (entry) => entry[tag === "de" ? 0 : 1];
    const samples = {
      "~": ["clause 7.2", own(PHRASES["clause {0}"]).replace("#{0}", "7.2")],
      "*": ["It divides by zero.", own(ENGINE["It divides by zero."])],
      "#": ["12", "12"],
      "+": ["USD or EUR", tag === "de" ? "USD oder EUR" : "USD ou EUR"],
      "": ["Date $& {1} | a footer", "Date $& {1} | a footer"],
    };
    const wrong = Object.entries(ENGINE).flatMap(([english, entry]) => {
      const sample = (slot) => samples[new RegExp(`([~*#+]?)\\{${slot}\\}`).exec(own(entry))[1]];
      const actual = said(english.replace(/\{(\d)\}/g, (_, slot) => sample(slot)[0]));
      return actual === own(entry).replace(/[~*#+]?\{(\d)\}/g, (_, slot) => sample(slot)[1]) ? [] : [actual];
    });
    expect(wrong).toEqual([]);
  });
});

describe("said", () => {
  beforeEach(() => setLanguage("de-CH"));
  const thrown = (run) => {
    try {
      run();
    } catch (error) {
      return said(error.message);
    }
  };

  it("translates what the engine really says, with the parts that it is made of", async () => {
    expect((await labelsOf("We pay[, and the Date is fixed] soon.")).map(said)).toEqual([
      "„and the Date is fixed“ behalten?",
    ]);
    expect((await complaintsOf("From [Start Date].", ["31/02/2027"])).map(said)).toEqual([
      "Das Datum 31/02/2027 gibt es nicht. Hier schreibt man ein Datum so: 12/31/2027.",
    ]);
    expect((await faultsOf("{{ 1 | nothing }}")).map(said)).toEqual([
      "Engross kennt keinen Filter und keine Funktion „nothing“.",
    ]);
    expect(thrown(() => new FileHost(zip({ mimetype: "x" })))).toMatch(
      /^Die Datei ist kein Word-Dokument: Sie ist eine OpenDocument-Datei\./,
    );
    expect(thrown(() => new FileHost(doc("x", { files: { "word/document.xml": "<a></b>" } })))).toMatch(
      "beschädigt: word/document.xml ist kein wohlgeformtes XML (ein verirrtes End-Tag).",
    );
    expect(thrown(() => readJson('{"a": 1, "a": 2}', "settings file"))).toMatch(
      /^Die Einstellungsdatei nennt „a“ zweimal/,
    );
    expect(thrown(() => readSheets(new Uint8Array(), "en"))).toMatch(/^Die Datei ist leer\. Sie braucht/);
  });

  it("translates a list of faults one by one", () => {
    expect(
      thrown(() => readOwnSchema({ $engross: 1, questions: { a: 1, b: { c: 1, order: "x" }, d: { formula: "1 +" } } })),
    ).toBe(
      'Die Einstellungen sind nicht verwendbar. „a“ muss ein Objekt sein, etwa {"label": "Miete"}. ' +
        "„b“ enthält „c“, was keine Einstellung ist. Für „order“ bei „b“ wird eine Zahl erwartet. " +
        "Die Formel von „d“ ist nicht lesbar. Am Ende fehlt etwas.",
    );
    expect(thrown(() => readDraftSchema({ _meta: {}, a: { currency: "$" } }))).toBe(
      "Das Schema ist nicht verwendbar. „a“ braucht „currency“ als Code wie USD.",
    );
  });

  it("finds the end of quoted words that read like the message", () => {
    expect(said("The reference “a footer” in a header” in clause 2 points at a clause that is gone.")).toBe(
      "Der Verweis „a footer” in a header“ (Klausel 2) zeigt auf eine Klausel, die entfallen ist.",
    );
    expect(said("Keep “It divides by zero.”? (2)")).toBe("„It divides by zero.“ behalten? (2)");
  });

  it("writes a large number as the language does", () => {
    expect(said("The answers would add more than 20,000,000 characters. Use shorter lists.")).toMatch(
      "20.000.000 Zeichen",
    );
  });

  it.each([
    "Cancel",
    "text",
    "Clause headings",
    "Employee name",
    "Notice: a date",
    "Rent (2)",
    "“Fee” means the amount.",
    "This takes effect on signing.",
    "For example, the Company may object.",
    "“a” cannot be compared with “b” cannot be compared with “c”.",
    "a: ".repeat(300),
  ])("leaves a document's words, or a message that reads two ways, as they are: %#", (text) =>
    expect(said(text)).toBe(text),
  );
});
