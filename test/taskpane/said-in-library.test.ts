import { CATALOGUE } from "../../src/taskpane/text/catalogue";
import { LIBRARY_ENGINE } from "../../src/taskpane/text/catalogue/library-engine";
import { sourcesIn, stringsIn } from "../support/strings";

const spoken = sourcesIn("src/library")
  .filter((path) => !path.includes("/clause/"))
  .flatMap(stringsIn);

/** Only the command line has folders and names a clause in words, and the last is for the model. */
const NOT_SHOWN = /^Some disks|^Name a clause|has no clause|could mean|^A lawyer describes/;

it("has every message of the library's that reaches the pane", () => {
  const messages = spoken.filter(
    (text) => /^[A-Z“{].* .*(?:[a-z}]\.|\. \{0\}.*)$/s.test(text) && !NOT_SHOWN.test(text),
  );
  expect(messages.filter((text) => !(text in LIBRARY_ENGINE || text in CATALOGUE))).toEqual([]);
});

it("has no message that nothing says", () =>
  expect(Object.keys(LIBRARY_ENGINE).filter((text) => !spoken.includes(text))).toEqual([]));
