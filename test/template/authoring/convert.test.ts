import { readFileSync } from "node:fs";
import { convert } from "../../../src/template/authoring/convert";
import { REASONS } from "../../../src/template/authoring/units";
import { converted, expectChange, filled } from "../../support/author";
import { doc, highlighted, item, noteReference, p } from "../../support/build";
import { seeded } from "../../support/random";

it.each([
  ["[Company Name] pays $[Fee Amount].", "⟦company name⟧ pays $⟦fee amount⟧."],
  ["Pay [in advance] monthly.", "Pay ⟦@in-advance: in advance⟧ monthly."],
  [
    "It is [exclusive/non-exclusive].",
    'It is ⟦@exclusive-or-non-exclusive = "exclusive": exclusive | "non-exclusive": non-exclusive⟧.',
  ],
  ["{{ClientName}} and {client_name}", "⟦client name⟧ and ⟦client name⟧"],
  ["{{first}}{{last}}", "⟦{@first}{@last}⟧"],
  ["{{ name | upper }}", "⟦@uppercase(@name)⟧"],
  ["A {{#if Late}}fine{{else}}gift{{/if}}.", "A ⟦late: fine | else: gift⟧."],
  ["A{% if a > 1 and (b or not c) %} fine of {{ d }}{% endif %}.", "A⟦<<< a > 1 and (b or not c):⟧ fine of ⟦d>>>⟧."],
  [
    ["{{#if Pets}}", "Cats.", "{{else}}", "None.", "{{/if}}", "End."],
    ["⟦<<< pets:⟧", "Cats.", "⟦>>><<< not pets:⟧", "None.", "⟦>>>⟧", "End."],
  ],
])("writes %j in cyan", async (content, expected) => {
  await expectChange(content, convert, expected);
});

it("carries labels, help, types, defaults and ids over", async () => {
  const { before, after } = await converted(
    doc("Within [30] days pay [___]%.", "[Optional: The Tenant may keep a cat at the premises.]", "{{signed:date}}"),
  );

  const told = ({ questions }) => questions.map(({ id, label, type, help }) => ({ id, label, type, help }));
  expect(told(after)).toEqual(told(before));
  expect(after.marks.map(({ form }) => form)).toEqual(["cyan", "cyan", "cyan", "cyan"]);
  expect(after.questions[0].setting.default).toBe("30");
});

it("goes on printing a tag's answer as it is typed", async () => {
  const { after } = await converted(doc("From {{start_date}} for {{fee}}."));

  expect(filled(after, { start_date: "2027-03-15", fee: "1200" })).toEqual(["From 2027-03-15 for 1200."]);
});

it("takes the drafter's highlight off a passage, as a fill would have", async () => {
  const { after } = await converted(doc(p("Pay ", highlighted("yellow", "[to [Agent Name] in person]"), " now.")));

  const colours = after.snapshot.stories[0].paragraphs[0].looks.map(({ look }) => look.highlight);
  expect(new Set(colours)).toEqual(new Set([undefined, "cyan"]));
});

it("still asks about footnotes that advise the drafter", async () => {
  const footnotes = ["Note to draft: delete this footnote before signing."];

  const { after } = await converted(doc(p("[Company Name] signs.", noteReference(1)), { footnotes }));

  expect(after.questions.map(({ id }) => id)).toEqual(["company-name", "keep-footnotes"]);
});

it("lists what stays, and why", async () => {
  const { conversion } = await converted(
    doc(
      "This [__] day of [______], 20[__].",
      "[Note to draft: check this.]",
      "{{#foreach items}}{{name}}{{/foreach}} {{tenant.name}}",
      item(0, "Pay (if [and when it is] due) [Fee Amount] ([or less])."),
    ),
  );

  expect(conversion.kept.map(({ place, reason }) => [place.flow.slice(place), reason])).toEqual([
    ["[__]", REASONS.parts],
    ["[______]", REASONS.parts],
    ["[__]", REASONS.parts],
    ["[Note to draft: check this.]", REASONS.note],
    ["{{#foreach items}}", REASONS.loop],
    ["{{tenant.name}}", REASONS.syntax],
    ["[or less]", REASONS.differs],
  ]);
  expect(conversion.count).toBe(2);
});

it.each(["nda", "employment-letter", "services-agreement"])("fills the sample %s the same afterwards", async (name) => {
  const { after, conversion, fillBoth } = await converted(readFileSync(`assets/samples/${name}.docx`));

  const left = after.marks.filter(({ form, kind }) => form !== "cyan" && kind !== "text");
  expect(after.marks.length).toBeGreaterThan(left.length);
  expect(conversion.kept.length > 0).toBe(left.length > 0);
  for (const random of [undefined, seeded(1), seeded(2), seeded(3)]) {
    const [was, is] = await fillBoth(random);
    expect(is).toEqual(was);
  }
});
