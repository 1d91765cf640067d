import { scoreOf } from "../support/source";
import { SEEN } from "./term-sheets";

it.each(SEEN.map((each, i) => [i, each]))("finds every answer of source %i, and no other", async (_, each) => {
  expect(await scoreOf([each])).toMatchObject({ wrong: [], missed: [], conflicts: [] });
});
