import { Link } from "@fluentui/react-components";
import { displayLanguage, platformName, runsInWord, windowBackground } from "../word/platform";
import { WordHost } from "../word/word-host";
import { mount } from "./mount";
import { Notice } from "./Notice";
import { Pane } from "./Pane";

async function selfCheck(onProgress: (share: number) => void): Promise<string> {
  return (await import("../word/self-check")).selfCheck(platformName(), onProgress);
}

void runsInWord().then((inWord) =>
  mount(inWord ? { language: displayLanguage(), background: windowBackground } : navigator, () =>
    inWord ? (
      <Pane host={new WordHost()} selfCheck={selfCheck} />
    ) : (
      <Notice intent="info" title="This page runs inside Word">
        To fill a document in this browser, open the <Link href="workbench.html">workbench</Link>.
      </Notice>
    ),
  ),
);
