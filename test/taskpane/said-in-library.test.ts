import { CATALOGUE } from "../../src/taskpane/text/catalogue";
import { setLanguage } from "../../src/taskpane/text/language";
import { said } from "../../src/taskpane/text/said";
import "../../src/taskpane/text/translations";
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
  expect(messages.filter((text) => !(text in CATALOGUE))).toEqual([]);
});

it("says them in the user's language", () => {
  setLanguage("de");
  expect(said("The library has nothing called “NDA”.")).toBe("Die Bibliothek enthält nichts namens „NDA“.");
  expect(said("This library can only be read.")).not.toContain("library");
});
