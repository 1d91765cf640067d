import { Day, formatDay } from "../../src/template/values/dates";
import { addDuration, readDuration } from "../../src/template/values/durations";
import { qrText } from "../../src/template/values/pictures";
import { doc } from "../support/build";
import { expectFill } from "../support/fill";

it("adds a month without asking the local time zone", () => {
  const local = ["getFullYear", "getMonth", "getDate", "setDate", "setMonth", "getTimezoneOffset"].map((name) =>
    jest.spyOn(Date.prototype, name),
  );

  const days = [2027, 2028].map((year) =>
    formatDay(addDuration(new Day(year, 1, 31), readDuration("1 month"), 1), "en-GB"),
  );

  expect(days).toEqual(["28 February 2027", "29 February 2028"]);
  expect(local.flatMap((spy) => spy.mock.calls)).toEqual([]);
  jest.restoreAllMocks();
});

it.each([
  ["en-GB", "one hundred and five; 1 March 2029"],
  ["de-DE", "einhundertfünf; 1. März 2029"],
  ["fr-FR", "cent cinq; 1er mars 2029"],
])("writes numbers and dates in %s", async (language, expected) => {
  await expectFill(doc("⟦@words(105); {2029_3_1}⟧", { language }), {}, expected);
});

it("escapes what a QR code's format would read as its own", () => {
  expect(
    qrText(
      "wifi",
      new Map([
        ["ssid", "a;b"],
        ["password", "c:d"],
      ]),
    ),
  ).toBe("WIFI:T:WPA;S:a\\;b;P:c\\:d;;");
  expect(qrText("vcard", new Map([["name", "Jo, Esq"]]))).toContain("FN:Jo\\, Esq\r\n");
});
