import { unzipSync } from "fflate";
import { Archive } from "../../src/batch/archive";
import { Batch } from "../../src/batch/batch";
import { headingsFor, matchColumns } from "../../src/batch/columns";
import { writeCsv } from "../../src/batch/csv";
import { readSheets, tableOf } from "../../src/batch/table";
import { FileHost } from "../../src/docx/file-host";
import { scan } from "../../src/template/scan";
import { doc, item } from "../support/build";
import { complaintsOf, scanOf } from "../support/fill";
import { textsOf } from "../support/inspect";
import { shown, workbook } from "../support/workbook";

async function batchOf(wording, rows, { pattern = "{row}", shared = {}, language = "en-US", dateOrder } = {}) {
  const host = new FileHost(doc(...[wording].flat(), { language }));
  const template = scan(await host.read());
  const [sheet] = readSheets(typeof rows === "string" ? Buffer.from(rows) : rows, template.locale).values();
  const table = tableOf(sheet, template);
  const matching = matchColumns(table.columns, template);
  return new Batch(host, { template, table, matching, shared: new Map(Object.entries(shared)), dateOrder }, pattern);
}

async function resultsOf(...args) {
  const results = [];
  for await (const result of (await batchOf(...args)).results()) results.push(result);
  return results;
}

/** For each row, its document's text, or else why it has none. */
const made = async (...args) =>
  (await resultsOf(...args)).map(({ bytes, problems }) =>
    bytes ? textsOf(bytes).join("\n") : problems.map(({ cell = "", message }) => `${cell}! ${message}`).join(" "),
  );
const refused = (words) => expect.stringMatching(new RegExp(`! .*${words}`));

const LETTER = "[Client Name] of [City]";

describe("a CSV file", () => {
  const plain = 'Client Name,City\n"Ash, Birch & Co",Köln\nCedar,Bath\n';
  it.each([
    ["commas", plain],
    ["a byte-order mark and Windows line ends", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
    ["mixed line ends", 'Client Name,City\r\n"Ash, Birch & Co",Köln\nCedar,Bath\r'],
    ["UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le")],
    ["semicolons", "Client Name;City\nAsh, Birch & Co;Köln\nCedar;Bath"],
    ["tabs", "Client Name\tCity\nAsh, Birch & Co\tKöln\nCedar\tBath"],
    ["a sep= line", "sep=;\nClient Name;City\nAsh, Birch & Co;Köln\nCedar;Bath"],
    ["spaces around cells", ' client_name , CITY\n "Ash, Birch & Co" , "Köln"\nCedar , Bath\u00a0'],
    [
      "a title and empty rows",
      `Clients, 2027\n\n${plain.replaceAll("\n", ",\n,,\n")}`.replace("Clients, 2027", "Clients"),
    ],
    ["other columns, in another order", 'Ref,City,Client Name\n1,Köln,"Ash, Birch & Co"\n2,Bath,Cedar'],
  ])("is read with %s", async (_, rows) =>
    expect(await made(LETTER, rows)).toEqual(["Ash, Birch & Co of Köln", "Cedar of Bath"]),
  );

  it("keeps text as text", async () => {
    expect(await made(LETTER, 'Client Name,City\n007,=1+1\n"=""0042""","""Old"", ""New""\nTown"\n[City],NA')).toEqual([
      "007 of =1+1",
      '0042 of "Old", "New"\vTown',
      "[City] of NA",
    ]);
  });

  it("gives no document for a row whose cells may have shifted, and goes on", async () => {
    expect(
      await made(LETTER, "Client Name,City\nAsh, Inc.,Leeds\nBirch\nAsh, Inc.,\nClient Name,City\nCedar,Bath"),
    ).toEqual([
      refused("has 3 cells"),
      refused("has 1 cells"),
      refused("has 3 cells"),
      refused("repeats the headings"),
      "Cedar of Bath",
    ]);
  });

  it("refuses what a spreadsheet has mangled", async () => {
    expect(await made(LETTER, "Client Name,City\n1.23457E+11,Leeds\nAsh,#REF!\nAsh,K\ufffdln")).toEqual([
      refused("has shortened"),
      "B3! The cell shows the error “#REF!”.",
      refused("lost a letter"),
    ]);
  });

  it.each([
    ['Client Name,City\nAsh,Leeds\n"Birch,York\nCedar,Bath', /Row 3 has a quotation mark/],
    [Buffer.from("Client Name,City\nAsh,Köln", "latin1"), /not in UTF-8.*CSV UTF-8/],
    ["Client Name,City\n", /no rows under the headings/],
    ["Client Name,client-name\nAsh,Birch", /Columns A .* and B .* answer the same question/],
  ])("is refused as a whole: %#", (rows, message) => expect(batchOf(LETTER, rows)).rejects.toThrow(message));

  it("is written so that Excel runs none of it", () => {
    expect(Buffer.from(writeCsv([["=cmd()", "-1\n+2", "Ash; Co", "Köln"]], ";")).toString()).toBe(
      '\ufeff"\'=cmd()";"\'-1\n+2";"Ash; Co";Köln\r\n',
    );
  });
});

describe("dates", () => {
  const START = "From [Start Date].";

  it("are read in the order that their column proves, whatever the template's", async () => {
    expect(await made(START, "Start Date\n03/04/2027\n15/03/2027")).toEqual([
      "From April 3, 2027.",
      "From March 15, 2027.",
    ]);
  });

  it("are refused where nothing settles the order, or the column has both", async () => {
    expect(await made(START, "Start Date\n03/04/2027\n05/05/2027")).toEqual([refused("two ways"), "From May 5, 2027."]);
    expect((await made(START, "Start Date\n03/04/2027\n15/03/2027\n03/15/2027", { dateOrder: "dayFirst" }))[0]).toEqual(
      refused("two ways"),
    );
  });

  it("follow the order that the user gives", async () => {
    expect(await made(START, "Start Date\n03/04/2027", { dateOrder: "dayFirst" })).toEqual(["From April 3, 2027."]);
    expect(await made(START, "Start Date\n03/04/2027", { dateOrder: "monthFirst" })).toEqual(["From March 4, 2027."]);
  });

  it("stay the workbook's day, however it shows them", async () => {
    const formats = [14, "dd/mm/yyyy", "d-mmm-yy", "dd/mm/yy", "d mmmm yyyy", "yyyy-mm-dd h:mm:ss"];
    const rows = workbook([["Start Date"], ...formats.map((format) => [shown(46480, format)])]);
    expect(await made(START, rows)).toEqual(
      formats.map((format) => (format === "d mmmm yyyy" ? "From 3 April 2027." : "From April 3, 2027.")),
    );
  });

  it("are refused when they have lost their format", async () => {
    expect(await made(START, "Start Date\n46450")).toEqual([refused("46450 is a number, not a date")]);
    expect(await made("{{ start_date }}", workbook([["start_date"], [46450]]))).toEqual([refused("not a date")]);
    expect(await complaintsOf(START, [46450])).toEqual([expect.stringMatching(/not a date/)]);
  });

  it("are printed as given by a tag in braces", async () => {
    expect(await made("{{ start_date }}", "start_date\n03/04/2027")).toEqual(["03/04/2027"]);
    expect(await made("{{ start_date }}", workbook([["start_date"], [shown(46480, "d-mmm-yy")]]))).toEqual([
      "3-Apr-27",
    ]);
  });
});

describe("numbers", () => {
  const FEE = "A fee of $[Fee Amount] at [Interest Rate]%.";

  it("arrive from a workbook with their signs, which are not doubled", async () => {
    const rows = workbook([
      ["Fee Amount", "Interest Rate"],
      [shown(1234.5, '"$"#,##0.00'), shown(0.045, "0.0%")],
      [shown(900, "[$€-407]0"), 4],
      [1.125, shown(0.125, "0%")],
    ]);
    expect(await made(FEE, rows)).toEqual([
      "A fee of $1,234.50 at 4.5%.",
      "A3! The template has $ here, but the answer is in €.",
      "A fee of $1.125 at 13%.",
    ]);
    expect((await resultsOf(FEE, rows))[2].notices).toEqual([
      { cell: "B4", heading: "Interest Rate", message: "The cell holds 12.5%. It was used as it is shown, “13%”." },
    ]);
  });

  it("take the decimal mark that their column proves", async () => {
    expect(await made(FEE, "Fee Amount;Interest Rate\n85.000;4\n1.234,50;4")).toEqual([
      "A fee of $85,000 at 4%.",
      "A fee of $1,234.50 at 4%.",
    ]);
  });

  it("take the decimal mark of the file's other numbers", async () => {
    expect(await made("$[Fee Amount] for {{ units * 2 }}", "Fee Amount;units\n990,25;1.500")).toEqual([
      "$990.25 for 3000",
    ]);
    expect(await made("{{ units * 2 }}", "units\n1.500")).toEqual([refused("thousands or a fraction")]);
  });

  it("are not NaN, and words in their place are pointed out", async () => {
    const results = await resultsOf(FEE, "Fee Amount,Interest Rate\nNaN,4\nabout 12,4\n１２３４．５,4");
    expect(results.map(({ problems, notices }) => [...problems, ...notices].map(({ message }) => message))).toEqual([
      ["The cell shows the error “NaN”."],
      ["“about 12” is not a number or a date. It was used as it stands."],
      [],
    ]);
    expect(textsOf(results[2].bytes)).toEqual(["A fee of $1,234.50 at 4%."]);
  });

  it("are pointed out where a rate may have lost its percent format", async () => {
    const [bare, signed] = await resultsOf(FEE, "Fee Amount,Interest Rate\n10,0.045\n10,0.5%");
    expect([bare.notices, signed.notices]).toMatchObject([
      [{ cell: "B2", message: expect.stringMatching(/percentage/) }],
      [],
    ]);
  });

  it("are refused where a thousand could be a fraction", async () => {
    expect(await made(FEE, "Fee Amount;Interest Rate\n85.000;4\n85000;4,125")).toEqual([
      refused("thousands or a fraction"),
      refused("thousands or a fraction"),
    ]);
  });
});

describe("a row", () => {
  it("answers yes or no in a spreadsheet's words, and nothing else counts as yes", async () => {
    expect(await made("Pay{% if bonus %} more{% endif %}.", "bonus\nTRUE\nFALSE\nFALSCH\nNo\n0\nperhaps")).toEqual([
      "Pay more.",
      "Pay.",
      "Pay.",
      "Pay.",
      "Pay.",
      "A7! This takes yes or no, not “perhaps”.",
    ]);
  });

  it("gives a list with semicolons, or as JSON", async () => {
    expect(
      await made("{% for x in items %}<{{ x }}>{% endfor %}", 'items,ref\na; b,1\n"[""c;d""]",2\n[oops,3'),
    ).toEqual(["<a><b>", "<c;d>", refused("not valid JSON")]);
  });

  it("takes the shared answers for what no column gives, and never for an empty cell", async () => {
    const shared = { "client-name": "Somebody else", "city-client-name-of": "Leeds" };
    expect(await made(LETTER, "Client Name,Ref\nAsh,1\n ,2", { shared })).toEqual([
      "Ash of Leeds",
      "A3! The cell is empty.",
    ]);
  });

  it("leaves a blank empty only when it says so", async () => {
    expect(await made("{{ a }}/{{ b }}", "a,b\nx,[empty]\nx,")).toEqual(["x/", "B3! The cell is empty."]);
    expect(await made("To [Client Name] [Suffix] today", "Client Name,Suffix\nAsh,[empty]")).toEqual(["To Ash today"]);
  });

  it("gives no document if a tag cannot work with its values", async () => {
    expect(await made("{{ 10 / n }}", "n\n0\n4")).toEqual(["! It divides by zero.", "2.5"]);
  });

  it("is flagged if its answers take away a clause that another refers to", async () => {
    const wording = ["{%p if audit %}", item(0, "Audit rights apply."), "{%p endif %}", item(0, "See clause 1.")];
    const results = await resultsOf(wording, "audit\nyes\nno");
    expect(results.map(({ bytes, problems }) => [!!bytes, problems.map(({ message }) => message)])).toEqual([
      [true, []],
      [true, [expect.stringMatching(/points at a clause that is gone/)]],
    ]);
  });
});

describe("file names", () => {
  const namesOf = async (values, pattern = "{Client Name}") =>
    (await batchOf(LETTER, workbook([["Client Name", "Ref"], ...values.map((value) => [value, "r"])]), { pattern }))
      .names.files;

  it.each([
    ["../../etc/passwd", "etc-passwd.docx"],
    ["C:\\Windows\\x", "C--Windows-x.docx"],
    ["..", "2.docx"],
    ["Ash & Co, Inc.", "Ash & Co, Inc.docx"],
    ["~$lock", "lock.docx"],
    ["CON", "CON_.docx"],
    ["com1.backup", "com1_.backup.docx"],
    ["Conrad", "Conrad.docx"],
    ["a\u202egpj\nb", "agpj b.docx"],
    ["{row}$&", "{row}$&.docx"],
    ["語".repeat(300), `${"語".repeat(40)}.docx`],
  ])("make %j safe", async (value, name) => expect(await namesOf([value])).toEqual([name]));

  it("never collide on any disk", async () => {
    const long = "x".repeat(120);
    expect(
      await namesOf(["Ash", "ASH", "Ash (2)", "é", "e\u0301", "Straße", "STRASSE", `${long}1`, `${long}2`]),
    ).toEqual(
      ["Ash", "ASH (2)", "Ash (2) (2)", "é", "é (2)", "Straße", "STRASSE (2)", long, `${long} (2)`].map(
        (stem) => `${stem}.docx`,
      ),
    );
  });

  it("take any column, the row's number and a type", async () => {
    expect(await namesOf(["Ash"], "{{client_name}} {ref}-{row}.dotx")).toEqual(["Ash r-2.dotx"]);
  });

  it.each([
    ["../{Ref}", /cannot have “\/”/],
    ["{Nobody}", /no column has that heading/],
    ["{Ref", /brace/],
    [" ", /is empty/],
  ])("refuse the pattern %j", (pattern, message) => expect(namesOf(["Ash"], pattern)).rejects.toThrow(message));
});

it("offers headings that each lead back to their question", async () => {
  const template = await scanOf(["[Client Name]", "Date: [______]", "Between them.", "Date: [______]"]);
  const columns = headingsFor(template).map((heading, index) => ({ heading, index }));
  expect(template.questions.length).toBeGreaterThan(1);
  expect([...matchColumns(columns, template).values()]).toEqual(template.questions.map(({ id }) => id));
});

it("gathers documents into a zip that another program reads", () => {
  const archive = new Archive();
  archive.add("Köln.docx", Uint8Array.of(1, 2, 3));
  expect(unzipSync(archive.toBytes())).toEqual({ "Köln.docx": Uint8Array.of(1, 2, 3) });
});
