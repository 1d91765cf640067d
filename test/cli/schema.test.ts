import { doc, partOf } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";

const { save, read, engross } = withFolder();
const long = (entries) => ({ _meta: { schema_version: 1 }, ...entries });

async function fill(template, schema, answers, more = "") {
  save("t.docx", doc(template));
  save(schema.constructor === Object ? "t.params.json" : "config.yml", schema);
  save("a.json", answers);
  const result = await engross(
    `fill t.docx --answers a.json -o out.docx --force ${schema.constructor === Object ? "" : "--schema config.yml"} ${more}`,
  );
  return result.out ? textsOf(read("out.docx")).join("\n") : result.error;
}

describe("draft-cli", () => {
  const DATES = long({
    final: {
      aliases: ["Final"],
      type: "date",
      format: "d.MM.yyyy (day)",
      computed: { from: "review", op: "-", value: "1 week" },
    },
    review: { aliases: ["Review"], type: "date", computed: { from: "entry", op: "+", value: "1 month" } },
    entry: { aliases: ["Entry"], type: "date" },
  });
  const typed = (type) => long({ x: { aliases: ["X"], type } });

  it("takes its key for a bracket without a schema", async () => {
    save("t.docx", doc("By [Lessor's Agent] on [Effective Date]."));

    await engross("fill t.docx --set lessor_s_agent=Jo --set effective_date=today");

    expect(textsOf(read("t-filled.docx"))).toEqual(["By Jo on today."]);
  });

  it.each([
    [
      "[Lessor] [Owner] [lessor] [Other] [____]",
      { lessor: ["Lessor", "Owner"] },
      { lessor: "Ash" },
      "Ash Ash [lessor] [Other] [____]",
    ],
    ["[SCHEDULE B] [____]", { a: ["SCHEDULE B", "____"] }, { a: "x" }, "x x"],
    [
      "[A] [B] [C]",
      long({
        a: { aliases: ["A"], default: "d" },
        b: { aliases: ["B"], required: false },
        c: { aliases: ["C"], default: "d" },
      }),
      { c: "x" },
      "d [B] x",
    ],
    ["[X]", typed("date"), { x: "Mar 14 2029" }, "March 14, 2029"],
    ["[X]", typed("date"), { x: "2029-03-14" }, "March 14, 2029"],
    ["[X] $[X]", typed("money"), { x: "7.2K" }, "$7,200.00 $7,200.00"],
    ["[X]", typed("money"), { x: 7200.5 }, "$7,200.50"],
    ["[X]", typed("party"), { x: " Ash Ltd " }, "Ash Ltd"],
    [
      "[Entry]; [Review]; [Final]",
      DATES,
      { entry: "January 31, 2029" },
      "January 31, 2029; February 28, 2029; 21.02.2029 (21ay)",
    ],
    ["[Review]; [Final]", DATES, { entry: "2029-01-31", review: "2030-01-08" }, "January 8, 2030; 1.01.2030 (1ay)"],
    [
      "[X] [X]",
      long({ x: { aliases: ["X"], type: "money", positions: [{ role: "rent" }, { role: "deposit" }] } }),
      { rent: 1, deposit: 2 },
      "$1.00 $2.00",
    ],
  ])("fills %s", async (template, schema, answers, expected) => {
    expect(await fill(template, schema, answers)).toBe(expected);
  });

  it("reads a party's details from parties.json", async () => {
    save("parties.json", { ash: { name: "Ash Ltd", town: "Leeds" } });

    expect(
      await fill("[A] [B]", long({ a: { aliases: ["A"] }, b: { aliases: ["B"], default: "ref:parties.ash.town" } }), {
        a: "ref:parties.ash.name",
      }),
    ).toBe("Ash Ltd Leeds");
  });

  it.each([
    ["[X]", typed("date"), { x: "03/04/2029" }, /could be read two ways/],
    ["[X]", typed("money"), { x: "€5" }, /must be in USD/],
    ["[X]", typed("party"), { x: "Ash," }, /cannot end in “,”/],
    ["[X]", typed("party"), { x: "[Ash](http://a)" }, /or a link/],
    [
      "[X] [Y]",
      long({ x: { aliases: ["X"], type: "money" }, y: { aliases: ["Y"] } }),
      { x: "lots" },
      /not an amount.*Also unanswered: y/,
    ],
    ["[Review] [Final]", DATES, {}, /unanswered:\n {2}entry/],
    ["[X]", { x: ["X"], y: ["Y"] }, {}, /lists “y”, which the template does not have/],
    ["[X]", { x: { aliases: ["X"] } }, {}, /needs a _meta entry/],
    [
      "[X]",
      long({ x: ["X"], y: { computed: { from: "z", op: "+", value: "1 day" } } }),
      {},
      /“x” must be an object.*“y” is computed from “z”/,
    ],
    [
      "[X]",
      long({
        x: { aliases: ["X"], computed: { from: "y", op: "+", value: "1 day" } },
        y: { computed: { from: "x", op: "+", value: "1 day" } },
      }),
      {},
      /x → y → x/,
    ],
    [
      "[X]",
      long({ x: { aliases: ["X"], positions: [{ role: "a" }, { role: "b" }] } }),
      {},
      /2 positions, but the template has it 1 times/,
    ],
  ])("refuses %s with %j", async (template, schema, answers, message) => {
    expect(await fill(template, schema, answers)).toMatch(message);
  });
});

describe("VIBE", () => {
  const CONFIG = `
questions:
  rent: {label: Monthly rent, type: amount, currencies: [EUR], help: Before tax}
  months: {type: number, min: 1, max: 24, default: 12}
  total: {type: computable, compute: "rent * months"}
  use:
    type: radio
    options: [shop, {value: depot, label: Depot, followups: [{label: Goods stored}, {label: Goods stored}]}]
  tenant: {type: structured, fields: {name: text, since: {type: date}}}
  pets: {type: tristate}
`;
  const TEMPLATE =
    "{{ rent }} {{ total }} {% if use == 'depot' %}{{ goods_stored }} {{ goods_stored_2 }}{% endif %} {{ tenant.since }}{% if pets %}!{% endif %}";
  const ANSWERS = { rent: 900, use: "Shop", tenant: { since: "2029-03-14" } };

  it("labels, types, defaults and computes, and asks only what the template reaches", async () => {
    expect(await fill(TEMPLATE, CONFIG, ANSWERS)).toBe("€900.00 10800 EUR  March 14, 2029");
    expect(await fill(TEMPLATE, CONFIG, { ...ANSWERS, use: "depot" })).toMatch(
      /goods-stored: Goods stored\n.*goods-stored-2/,
    );
    expect(JSON.parse((await engross("scan t.docx --schema config.yml --json")).out).questions).toContainEqual(
      expect.objectContaining({ label: "Monthly rent", type: "money", help: "Before tax" }),
    );
  });

  it.each([
    [{ months: 30 }, "at most 24"],
    [{ use: "farm" }, "not one of: shop, depot"],
    [{ rent: "5 GBP" }, "must be in EUR"],
  ])("refuses %j", async (wrong, message) => {
    expect(await fill(TEMPLATE, CONFIG, { ...ANSWERS, ...wrong })).toContain(message);
  });

  it("takes a firm's standing data from the profile, checked against its definitions", async () => {
    save(
      "firm.yml",
      "definition_only: true\ndefinitions: {address: {type: text}, listed: {type: bool}, fax: {required: false}}",
    );
    const attempt = (office) => (
      save("p.json", { office, other: 1 }),
      fill("{{ office.address }}{% if office.listed %}!{% endif %}", "uses: [{firm: office}]", {}, "--profile p.json")
    );

    expect(await attempt({ address: "Leeds", listed: "0" })).toBe("Leeds");
    expect(await attempt({ listed: "yes" })).toContain("address: It is missing.");
  });
});

describe("tags on the command line", () => {
  it("does not drop a clause whose condition is unanswered, unless --partial", async () => {
    save("t.docx", doc("A⟦pets: , with pets⟧ of ⟦{@county: @county | else: Kent}⟧"));

    expect(await engross("fill t.docx")).toMatchObject({
      code: 1,
      error: expect.stringMatching(/1 question unanswered:\n {2}pets/),
    });
    expect((await engross("fill t.docx --partial")).code).toBe(0);
    expect(textsOf(read("t-filled.docx"))).toEqual(["A of Kent"]);
  });

  it("writes the file, names an unsupported tag and exits 1; check lists every fault", async () => {
    save("t.docx", doc("{{a}}", "{{ a|shout }}", "{% if a %}"));

    expect(await engross("fill t.docx --set a=x")).toMatchObject({
      code: 1,
      error: expect.stringContaining("paragraph 2: Engross has no filter or function called “shout”. “{{ a|shout }}”"),
    });
    expect(textsOf(read("t-filled.docx"))[0]).toBe("x");
    expect(
      JSON.parse((await engross("check t.docx --json")).out).findings.filter(({ rule }) => rule === "unsupported-tag"),
    ).toHaveLength(2);
  });

  it("takes lists and yes or no from --set and at a terminal", async () => {
    save("t.docx", doc("{{ a|join('+') }}{% if b %}!{% endif %}{% for x in c %}{{ x.n }}{% endfor %}"));

    await engross("fill t.docx --set a=1;2 --set b=false", ["yes", "p", "y", "q", "no"]);

    expect(textsOf(read("t-filled.docx"))).toEqual(["1+2pq"]);
  });

  it("reads a picture from beside the answers, and fetches none", async () => {
    save("t.docx", doc("{{logo}}"));
    save("logo.gif", Buffer.concat([Buffer.from("GIF89a\x02\0\x01\0"), Buffer.alloc(20)]));
    const attempt = (src) => (
      save("a.json", { logo: { type: "image", src } }),
      engross("fill t.docx --answers a.json --force")
    );

    expect((await attempt("https://example.com/logo.gif")).error).toContain("Engross fetches nothing");
    expect((await attempt("logo.gif")).code).toBe(0);
    expect(partOf(read("t-filled.docx"), "word/media/picture1.gif")).toContain("GIF89a");
  });
});
