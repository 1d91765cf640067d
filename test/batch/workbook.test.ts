import { readSheets } from "../../src/batch/table";
import { doc } from "../support/build";
import { raw, shown, workbook } from "../support/workbook";

const sheetOf = (bytes, locale = "en-US") => [...readSheets(bytes, locale).values()][0];
const cellOf = (cell, locale = "en-US", options = {}) => sheetOf(workbook([[cell]], options), locale).rows[0].cells[0];
const textsOf = ({ rows }) => rows.map(({ cells }) => Array.from(cells, (cell) => cell?.text));
const IDES_OF_MARCH_2027 = 46461;

describe("a workbook's cell", () => {
  it.each([
    [shown(0.125, "0.0%"), "12.5%"],
    [shown(0.07, 9), "7%"],
    [shown(0.0725, 10), "7.25%"],
    [shown(123, "00000"), "00123"],
    [shown(2125550100, "\\(000\\) 000\\-0000"), "(212) 555-0100"],
    [shown(1234.5, '"$"#,##0.00'), "$1,234.50"],
    [shown(1234.5, "[$£-809]#,##0.00"), "£1,234.50"],
    [shown(1234.5, "#,##0.00\\ [$€-407]"), "1,234.50 €"],
    [shown(1234.5, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)'), "$1,234.50"],
    [shown(-20, "#,##0;[Red]\\(#,##0\\)"), "(20)"],
    [shown(30, '0 "days"'), "30 days"],
    [shown("Ash", '"Ms "@'), "Ms Ash"],
    [shown(IDES_OF_MARCH_2027, "d mmmm yyyy"), "15 March 2027"],
    [shown(IDES_OF_MARCH_2027, "[$-407]d\\. mmmm yyyy"), "15. März 2027"],
    [shown(IDES_OF_MARCH_2027, "mmmm yyyy"), "March 2027"],
    [shown(IDES_OF_MARCH_2027, 14), "03/15/2027"],
    [shown(IDES_OF_MARCH_2027 + 0.75, 22), "03/15/2027 18:00"],
    [shown(0.375, 18), "9:00 AM"],
    [123456789012345, "123456789012345"],
    [0.1 + 0.2, "0.3"],
    [1e-7, "0.0000001"],
    ["0012345678901234567890", "0012345678901234567890"],
    ["one_x000D_\ntwo _x005F_x0041_", "one\r\ntwo _x0041_"],
    [raw("b", "<v>0</v>"), "FALSE"],
    [raw("d", "<v>2027-03-15T00:00:00Z</v>"), "03/15/2027"],
    [raw("n", "<f>A2*2</f><v>84</v>"), "84"],
    [raw("str", '<f>A2&amp;""</f><v>Ash</v>'), "Ash"],
    [raw("inlineStr", "<is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is>"), "東京"],
  ])("%j arrives as %j", (cell, text) => {
    const { text: actual, problem, unrounded } = cellOf(cell);
    expect({ actual, problem, unrounded }).toEqual({ actual: text });
  });

  it("takes the separators of the template's locale", () => {
    expect(cellOf(shown(1234.5, "[$$-409]#,##0.00"), "de-DE").text).toBe("$1.234,50");
    expect(cellOf(1.234, "de-DE").text).toBe("1,234");
    expect(cellOf(shown(IDES_OF_MARCH_2027, 14), "de-DE").text).toBe("15.03.2027");
  });

  it("counts dates from 1904 where the workbook does, and leaves other numbers alone", () => {
    const mac = { properties: 'date1904="1"' };
    expect(cellOf(shown(IDES_OF_MARCH_2027 - 1462, "yyyy-mm-dd"), "en-US", mac)).toEqual({
      text: "2027-03-15",
      day: { year: 2027, month: 3, day: 15 },
    });
    expect(cellOf(shown(1.5, "[h]:mm"), "en-US", mac).text).toBe("36:00");
    expect(cellOf(44999, "en-US", mac).text).toBe("44999");
  });

  it("says what a rounded number holds", () => {
    expect(cellOf(shown(0.125, 9))).toMatchObject({ text: "13%", unrounded: "12.5%" });
    expect(cellOf(shown(1234.56, 3))).toMatchObject({ text: "1,235", unrounded: "1234.56" });
  });

  it.each([
    [1234567890123450000, /only 15 digits/],
    [shown(4111111111111110, "0"), /only 15 digits/],
    [shown(123456789012, 11), /has shortened/],
    [raw("n", "<f>A2*2</f>"), /not been worked out/],
    [raw("n", "<f>A2*2</f><v></v>"), /not been worked out/],
    [raw("e", "<f>1/0</f><v>#DIV/0!</v>"), /error “#DIV\/0!”/],
    ["#N/A", /error “#N\/A”/],
    [shown(0, 14), /formatted as a date or time, but holds 0/],
    [shown(60, 14), /but holds 60/],
    [shown(-5, 14), /but holds -5/],
    [shown(20270315, 14), /but holds 20270315/],
    [shown(5, ";;;"), /hides its number/],
    [shown(5, 7), /which currency/],
    [shown(IDES_OF_MARCH_2027, '[$-411]ggge"年"m"月"d"日"'), /cannot follow the format/],
    [shown(IDES_OF_MARCH_2027, "[$-1060401]dd/mm/yyyy"), /cannot follow the format/],
    [raw("n", "<v>five</v>"), /not a number/],
  ])("%j is refused", (cell, problem) => expect(cellOf(cell).problem).toMatch(problem));

  it("is refused if it is a formula whose value a program has only made up", () => {
    expect(cellOf(raw("n", "<f>A2*2</f><v>0</v>"), "en-US", { calculation: 'fullCalcOnLoad="1"' }).problem).toMatch(
      /not been worked out/,
    );
  });

  it("is refused if conditional formatting can change its currency", () => {
    const after = '<conditionalFormatting sqref="B1:B9"><cfRule dxfId="0"/></conditionalFormatting>';
    const conditional = '<dxf><numFmt numFmtId="170" formatCode="[$€-407]0"/></dxf>';
    const [a, b] = sheetOf(workbook({ Deals: { rows: [[1, 2]], after } }, { conditional })).rows[0].cells;
    expect([a.problem, b.problem]).toEqual([undefined, expect.stringMatching(/Conditional formatting/)]);
  });
});

describe("a workbook", () => {
  it("leaves out hidden sheets and rows, and says so", () => {
    const sheets = readSheets(
      workbook({
        Old: { rows: [["Stale"]], state: "hidden" },
        Deals: { rows: [["Name"], ["Ash"], ["Birch"], [], ["Cedar"]], hiddenRows: [3] },
        Empty: [],
      }),
      "en-US",
    );
    expect([...sheets.keys()]).toEqual(["Deals"]);
    expect(sheets.get("Deals").rows.map(({ number }) => number)).toEqual([1, 2, 5]);
    expect(sheets.get("Deals").notices).toEqual([
      "The hidden sheet “Old” is left out.",
      "Rows that are hidden or filtered away are left out: 1.",
    ]);
  });

  it("gives a merged cell to each of its rows, and not what lies under it", () => {
    const after = '<mergeCells><mergeCell ref="A1:B2"/></mergeCells>';
    const rows = [
      ["Ash", "unseen", 1],
      [undefined, undefined, 2],
    ];
    expect(textsOf(sheetOf(workbook({ Deals: { rows, after } })))).toEqual([
      ["Ash", undefined, "1"],
      ["Ash", undefined, "2"],
    ]);
  });

  it.each([
    ["a Word file", doc("Text"), /neither an Excel workbook nor a CSV/],
    ["a PDF", Buffer.from("%PDF-1.7"), /neither/],
    ["a web page", Buffer.from("<html><table>"), /neither/],
    ["an .xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old .xls format/],
    ["half a workbook", workbook([["Name"]]).slice(0, 300), /damaged.*Excel/],
    ["hidden sheets only", workbook({ Old: { rows: [["x"]], state: "veryHidden" } }), /unhide/],
    ["nothing", new Uint8Array(), /is empty/],
  ])("is not %s", (_, bytes, message) => expect(() => readSheets(bytes, "en-US")).toThrow(message));
});
