import { bold, cell, doc, field, p, partOf, row, table } from "../../support/build";
import { expectFill, faultsOf, scanOf } from "../../support/fill";
import { countOf, lookOf } from "../../support/inspect";

const UNITS = [
  { Floor: 1, Rooms: ["a", "b"] },
  { Floor: 2, Rooms: [] },
];
const each = (cases) =>
  it.each(cases)("%j with %j", (template, answers, expected) => expectFill(template, answers, expected).then(() => {}));

describe("common rules", () => {
  each([
    ["{{a}} {{b}}", { a: "x" }, "x {{b}}"],
    ["{{a}}", { a: 1234567.5 }, "1234567.5"],
    ["{{Name}} {{name}} {{NA_ME}}", { Name: "A", name: "b" }, "A b A"],
    ["{{a}}  {{#if b}}x{{/if}} .", { a: "", b: false }, "   ."],
    ["thirty ({{days}}) days", { days: 45 }, "forty-five (45) days"],
    [[table(row(cell("{%p if a %}", "x", "{%p endif %}"))), "End"], { a: false }, ["", "End"]],
    [[table(row(cell("{%p if a %}", "x", "{%p endif %}"))), "End"], { a: true }, ["x", "End"]],
    [
      "{{a}} {b} ⟦c⟧ [Client Name] <<d>> {% if a %}y{% endif %}",
      { a: 1, b: 2, c: 3, "client name": 4, d: 5 },
      "1 2 3 4 5 y",
    ],
    ["{{a.constructor}} {{__proto__}} {{a.toString}}", { a: {} }, "{{a.constructor}} {{__proto__}} {{a.toString}}"],
  ]);
});

describe("Templify", () => {
  const IF = "{{#if n > 5}}big{{#elseif s = “a”}}a{{#else}}other{{/if}}";
  each([
    [
      "{{Lessor.Name}} {{Units[1].Floor}} {{Rates[peak]}}",
      { Lessor: { Name: "Ash" }, Units: UNITS, Rates: { peak: 9 } },
      "Ash 2 9",
    ],
    [IF, { n: 6 }, "big"],
    [IF, { n: 1, s: "a" }, "a"],
    [IF, { n: 1, s: "A" }, "other"],
    ["{{#if a or b and c}}y{{/if}}{{#if not a = false}}z{{/if}}", { a: true, b: false, c: false }, "yz"],
    [
      "{{#foreach Units}}{{Floor}}{{Town}}{{#foreach Rooms}}{{.}}{{Floor}}{{/foreach}};{{/foreach}}{{Town}}",
      { Units: UNITS, Town: "T" },
      "1Ta1b1;2T;T",
    ],
    ["{{#foreach u in Units}}{{#foreach Rooms}}{{u.Floor}}{{this}}{{/foreach}}{{/foreach}}", { Units: UNITS }, "1a1b"],
    [
      "{{#foreach L}}{{@index}}/{{@count}} {{@first}} {{@last}};{{/foreach}}",
      { L: [1, 2] },
      "0/2 true false;1/2 false true;",
    ],
    ["{{a:uppercase}} {{a:lowercase}}", { a: "Ab" }, "AB ab"],
    [
      "{{a:yesno}} {{a:checkbox}} {{a:checkmark}} {{a:truefalse}} {{a:onoff}} {{a:enabled}} {{a:active}}",
      { a: true },
      "Yes ☑ ✓ True On Enabled Active",
    ],
    [
      "{{a:yesno}} {{a:checkbox}} {{a:checkmark}} {{a:truefalse}} {{a:onoff}} {{a:enabled}} {{a:active}}",
      { a: false },
      "No ☐ ✗ False Off Disabled Inactive",
    ],
    [
      "{{a:currency}} {{a:number:N2}} {{a:number:N0}} {{a:number:F3}} {{b:number:P}} {{a:number:C}}",
      { a: 1234.565, b: 0.125 },
      "$1,234.57 1,234.57 1,235 1234.565 12.50% $1,234.57",
    ],
    ["{{a:date:dd.MM.yyyy}} {{a:date:MMMM d, yyyy}}", { a: "2027-03-05" }, "05.03.2027 March 5, 2027"],
    ["{{(A and B):yesno}}", { A: true, B: false }, "No"],
    ["|{{a}}{{b}}| {{c}} {{d:uppercase}}", { a: null, b: "", c: true }, "|| true {{d:uppercase}}"],
    [["{{#if a}}", "x", "{{#else}}", "y", "{{/if}}", "End"], { a: false }, ["y", "End"]],
    [["{{#foreach L}}", "{{.}}", "{{/foreach}}"], { L: ["a", "b", "c"] }, ["a", "b", "c"]],
    [["One", "{{#foreach L}}", "{{.}}", "{{/foreach}}", "End"], { L: [] }, ["One", "End"]],
    [
      [table(row("{{#foreach Units}}", ""), row("{{Floor}}", "x"), row("{{/foreach}}", "")), "End"],
      { Units: UNITS },
      ["1", "x", "2", "x", "End"],
    ],
    [
      [table(row("H", "I"), row("{{#foreach Units}}{{Floor}}", "x{{/foreach}}")), "End"],
      { Units: UNITS },
      ["H", "I", "1", "x", "2", "x", "End"],
    ],
    [
      [table(row("H", "I"), row("{{#foreach Units}}{{Floor}}", "x{{/foreach}}")), "End"],
      { Units: [] },
      ["H", "I", "End"],
    ],
    ["{{a}}", { a: "**b** &amp;" }, "**b** &amp;"],
  ]);

  it.each([[null], [false], [0], [" "], ["false"], ["0"], [[]]])("takes %j for false", async (a) => {
    await expectFill("{{#if a}}yes{{#else}}no{{/if}}", { a }, "no");
  });

  it("formats by the document's language", async () => {
    await expectFill(
      doc("{{a:currency}} {{a:number:N1}}", { language: "de-DE" }),
      { a: 1234.5 },
      "1.234,50\u00a0€ 1.234,5",
    );
  });

  it("makes formatting of markdown in values", async () => {
    const { file, word } = await expectFill(
      "{{#if a}}{{a}}{{/if}}",
      { a: "A **b** _c_ ~~d~~ e_f_g 2 * 3" },
      "A b c d e_f_g 2 * 3",
    );

    for (const bytes of [file, word])
      expect(["A", "b", "c", "d", "e"].map((words) => /w:(\w+)/.exec(lookOf(bytes, words))?.[1])).toEqual([
        undefined,
        "b",
        "i",
        "strike",
        undefined,
      ]);
  });
});

describe("docxtpl", () => {
  const FOR =
    "{% for u in units %}{{ loop.index }}{{ loop.index0 }}{{ u }}{{ loop.length }}{% if loop.first %}F{% endif %}{% if not loop.last %}, {% endif %}{% else %}none{% endfor %}";
  each([
    [
      "{{ lessor.name }} {{ units[0] }} {{ m['a b'] }}",
      { lessor: { name: "Ash" }, units: ["u"], m: { "a b": 1 } },
      "Ash u 1",
    ],
    ["{% if n == 1 %}a{% elif n == 2 %}b{% else %}c{% endif %}", { n: 2 }, "b"],
    [FOR, { units: ["a", "b"] }, "10a2F, 21b2"],
    [FOR, { units: [] }, "none"],
    ["{% set n = a * 2 %}{{ n + 1 }}", { a: 2 }, "5"],
    [["{%p if a %} other text", "x", "{%p endif %}", "End"], { a: true }, ["x", "End"]],
    [["{% if a %}", "x", "{% endif %}", "End"], { a: true }, ["", "x", "", "End"]],
    [["{% if a %}", "x", "{% endif %}", "End"], { a: false }, ["", "End"]],
    [["A{% if a %}x", "y{% endif %}B"], { a: false }, "AB"],
    [["A{% for x in l %}<{{ x }}", ">{% endfor %}B"], { l: [1, 2, 3] }, ["A<1", "><2", "><3", ">B"]],
    [
      [table(row("{%tr for x in l %}"), row("{{ x }}"), row("{%tr endfor %}"), row("T")), "End"],
      { l: [1, 2] },
      ["1", "2", "T", "End"],
    ],
    [
      [table(row("A", "{%tc for x in l %}", "{{ x }}", "{%tc endfor %}")), "End"],
      { l: [1, 2] },
      ["A", "1", "2", "End"],
    ],
    [[table(row("A", "{%tc if a %}", "x", "{%tc endif %}")), "End"], { a: false }, ["A", "End"]],
    ["{%r if a %}{{r a }}{%r endif %} {{p b }}", { a: "x", b: "y" }, "x y"],
    [["a{# no #}b", "{#p no #}", table(row("{#tr no #}", "x"), row("c", "{#tc no #}")), "End"], {}, ["ab", "c", "End"]],
    [
      ["It is", "{%- if a -%}", " here", "{%- else -%}", " there", "{%- endif -%}", " now."],
      { a: false },
      "It is there now.",
    ],
    ["{_{ a }_} {_% b %_}", {}, "{{ a }} {% b %}"],
    [
      "{{ 1 + 2 * 3 }} {{ 7 % 4 ~ 'x' }} {{ 'a' if 1 > 2 or not 0 else 'b' }} {{ 1 not in [2] }} {{ -2|string }}",
      {},
      "7 3x a true -2",
    ],
    [
      "{{ a is defined }} {{ b is not defined }} {{ b|default(‘z’) }} {{ b|or('Label') }}",
      { a: 1 },
      "true true z Label",
    ],
    [
      "{{ a|upper }} {{ a|lower }} {{ a|title }} {{ a|trim|capitalize }} {{ a|length }} {{ l|join(', ') }} {{ a|replace('b', 'x') }}",
      { a: "ab cD", l: [1, 2] },
      "AB CD ab cd Ab Cd Ab cd 5 1, 2 ax cD",
    ],
    ["{% for k, v in m.items() %}{{ k }}={{ v }} {% endfor %}", { m: { a: 1, b: 2 } }, "a=1 b=2 "],
    ["{% if a %}yes{% endif %}{% if b or c or d %}no{% endif %}", { a: "false", b: 0, c: [], d: {} }, "yes"],
    ["A{{ a }}B", { a: "1\t2\u00073" }, ["A1\t2", "3B"]],
    ["{{ a|markdown }}", { a: "**b**" }, "b"],
  ]);

  it("makes a page break of a form feed", async () => {
    expect(partOf((await expectFill("{{ a }}", { a: "1\f2" }, "1\v2")).file)).toContain('<w:br w:type="page"/>');
  });

  it("spans, fills and merges cells", async () => {
    const top = row("{% colspan l|length %}T", "{%tc for x in l %}", "{% hm %}H", "{%tc endfor %}");
    const template = [
      table(top, row("{%tr for x in l %}"), row("{% vm %}V", "{% cellbg c %}{{ x }}", "a", "b"), row("{%tr endfor %}")),
      "End",
    ];

    const { file } = await expectFill(template, { l: [1, 2], c: "FF0000" }, [
      "T",
      "H",
      "V",
      "1",
      "a",
      "b",
      "",
      "2",
      "a",
      "b",
      "End",
    ]);

    expect(partOf(file).match(/(?<=<w:(gridSpan|vMerge) w:val="|fill=")\w+/g)).toEqual([
      "2",
      "2",
      "restart",
      "FF0000",
      "continue",
      "FF0000",
    ]);
  });
});

describe("docxtemplater", () => {
  each([
    ["{#l}{.}{a}{/l}{a}", { l: [1, 2], a: "x" }, "1x2xx"],
    ["{#o}{a}{/}", { o: { a: 1 } }, "1"],
    ["{#t}y{/t}{^t}n{/t}", { t: "text" }, "y"],
    ["{#a}{#b}{x}{y}{/b}{/a}", { a: [{ x: 1, y: 2, b: [{ x: 3 }] }] }, "32"],
    [["{#l}", "{.}", "{/l}", "End"], { l: [1, 2] }, ["1", "2", "End"]],
    [
      [table(row("{#l}{a}", "{b}{/l}")), "End"],
      {
        l: [
          { a: 1, b: 2 },
          { a: 3, b: 4 },
        ],
      },
      ["1", "2", "3", "4", "End"],
    ],
    [[table(row("{#t}a", "b{/t}"), row("c", "d")), "End"], { t: false }, ["c", "d", "End"]],
    ["{a.b} {c}", { a: { b: 1 } }, "1 {c}"],
  ]);

  it.each([[undefined], [null], [false], [0], [""], [[]]])(
    "skips a section, and shows an inverted one, for %j",
    async (t) => {
      await expectFill("{#t}y{/t}{^t}n{/t}", t === undefined ? {} : { t }, "n");
    },
  );
});

describe("Json2doc", () => {
  const FEES = [{ sum: 1 }, { sum: 2 }];
  const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAAAAADRSSBWAAAAC0lEQVR4nGNg+A8AAQIBAEK+vGgAAAAASUVORK5CYII=";
  each([
    [[table(row("{{fees.sum}}", "x")), "End"], { fees: { type: "table", data: FEES } }, ["1", "x", "2", "x", "End"]],
    [[table(row("{{ table.fees.sum }}")), "End"], { fees: FEES }, ["1", "2", "End"]],
    [[table(row("H"), row("{{fees.sum}}")), "End"], { fees: [] }, ["H", "End"]],
    [[table(row("{{client.name}}")), "End"], { client: { name: "Ash" } }, ["Ash", "End"]],
    [["- {{terms}}.", "End"], { terms: { type: "list", items: ["a", "b", "c"] } }, ["- a.", "b", "c", "End"]],
    [[table(row("{{list.terms}}")), "End"], { terms: ["a", "b"] }, ["a", "b", "End"]],
    [["{{terms}}", "End"], { terms: [] }, ["End"]],
  ]);

  it.each([
    [
      "{{logo}}",
      { type: "image", src: `data:image/png;base64,${PNG}`, width: 100, alt: "A & B" },
      'cx="952500" cy="476250"',
    ],
    ["{{image.logo}}", { src: PNG, height: 10 }, 'cx="190500" cy="95250"'],
    ["{{logo}}", { type: "qrcode", qrType: "wifi", data: { ssid: "Net", password: "x" } }, 'cx="1428750" cy="1428750"'],
    ["{{qr_url.logo}}", "https://example.com", 'cx="1428750"'],
  ])("puts a picture at %s", async (template, logo, size) => {
    const { file, word } = await expectFill(template, { logo }, "");

    for (const bytes of [file, word]) expect(partOf(bytes)).toContain(size);
    expect(partOf(file, "word/media/picture1.png")).toContain("PNG");
  });

  it("makes fields of the page number and count", async () => {
    const { file } = await expectFill(doc("x", { footer: "{{pageNumber}} of {{totalPages}}" }), {}, ["x", "1 of 1"]);

    expect(partOf(file, "word/footer.xml")).toMatch(/ PAGE [^]* NUMPAGES /);
  });
});

describe("Return", () => {
  each([
    [
      "{{MONTHLY_RENT:money}} [MONTHLY_RENT] {{ENTRY:date}} {{N:number}} {{C:choice}}",
      { MONTHLY_RENT: "900", ENTRY: "2029-03-14", N: "1000" },
      "900 900 2029-03-14 1000 {{C:choice}}",
    ],
  ]);

  it("asks for a date", async () => {
    expect((await scanOf("{{ENTRY:date}}")).questions).toMatchObject([{ id: "entry", type: "date" }]);
  });
});

describe("Word fields", () => {
  const town = () => field("MERGEFIELD Town", "«Town»");
  it.each([
    ['MERGEFIELD "Home Town" \\* MERGEFORMAT', { "Home Town": "leeds" }, "leeds"],
    ['MERGEFIELD Town \\b "in " \\f "." \\* Upper', { Town: "Leeds" }, "in LEEDS."],
    ['MERGEFIELD Town \\b "in "', { Town: "" }, ""],
    ["MERGEFIELD Town \\* Lower", { Town: "NEW YORK" }, "new york"],
    ["MERGEFIELD Town \\* Caps", { Town: "new york" }, "New York"],
    ["MERGEFIELD Town \\* FirstCap", { Town: "new york" }, "New york"],
    ['MERGEFIELD Sum \\# "$#,##0.00"', { Sum: 1234.5 }, "$1,234.50"],
    ['MERGEFIELD Day \\@ "d MMMM yyyy"', { Day: "2029-03-04" }, "4 March 2029"],
    [["IF ", town(), ' = "Leeds" "in ', town(), '" "away"'], { Town: "Leeds" }, "in Leeds"],
    [["IF ", town(), ' <> "L??d*" "away" "home"'], { Town: "Leeds" }, "home"],
    [["IF ", town(), ' >= 10 "many" "few"'], { Town: "9" }, "few"],
  ])("replaces %j", async (code, answers, expected) => {
    const { file } = await expectFill(p(bold("|"), field(code, "old"), "|"), answers, `|${expected}|`);

    expect(countOf(file, "fldChar")).toBe(0);
  });
});

it("asks for a list of records with its fields", async () => {
  const { questions } = await scanOf([
    "{{Town}} {{#foreach Units}}{{Town}} {{Price}} {{#if Let}}x{{/if}}{{/foreach}}",
    "{% for p in people %}{{ p.name }}{% endfor %} {#shown}x{/shown}",
  ]);

  expect(
    questions.map(({ id, type, fields }) =>
      [id, type, fields?.map((field) => `${field.id}:${field.type}`)].join(" ").trim(),
    ),
  ).toEqual(["town text", "units list price:money,let:boolean", "people list name:text", "shown boolean"]);
});

it.each([
  ["{{#if a}}x", "This block is never closed."],
  ["x{% endif %}", "No block is open for this tag."],
  ["{{ a|shout }}", "Engross has no filter or function called “shout”."],
  ["{% if a == %}x{% endif %}", "Something is missing at its end."],
  ["{% for x in load() %}{{ x }}{% endfor %}", "Engross has no filter or function called “load”."],
  ["{{ insert('terms') }}", "It brings in another file, which Engross does not do."],
  ["{% include 'a.docx' %}", "It brings in another file, which Engross does not do."],
  ["{{a:sparkle}}", "Engross has no format called “sparkle”."],
  ["{@x}", "It asks for raw XML, which Engross does not support."],
  ["{%x}", "It asks for a picture module, which Engross does not support."],
  ["{~x}", "It asks for HTML, which Engross does not support."],
  ["{=<% %>=}", "It asks for other delimiters, which Engross does not support."],
  ["{lastName", "This tag is never closed."],
  ["{%p if a %}x{%p endif %}", "Each tag of this block needs a paragraph of its own."],
  ["{%tr if a %}", "It governs a row or cell, but stands in no table."],
  [`{{ ${"(".repeat(60)}1${")".repeat(60)} }}`, "It nests deeper than 50 levels."],
])("reports %s, and leaves it as written", async (template, message) => {
  expect(await faultsOf(template)).toEqual([message]);
  await expectFill(template, {}, template);
});
