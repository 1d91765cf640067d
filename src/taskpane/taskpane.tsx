import { Link } from "@fluentui/react-components";
import { platformName, runsInWord } from "../word/platform";
import { displayLanguage, documentAddress, partitionKey, windowBackground } from "../word/surroundings";
import { WordHost } from "../word/word-host";
import { mount } from "./mount";
import { Notice } from "./Notice";
import { Pane } from "./Pane";
import { partitionStorage } from "./storage";
import { t } from "./text/t";

async function selfCheck(onProgress: (share: number) => void): Promise<string> {
  return (await import("../word/self-check")).selfCheck(platformName(), onProgress);
}

void runsInWord().then((inWord) => {
  if (!inWord) {
    return mount(navigator, () => (
      <Notice intent="info" title={t("This page runs inside Word")}>
        <Link href="workbench.html">{t("Open the workbench, to fill a document in this browser")}</Link>
      </Notice>
    ));
  }
  partitionStorage(partitionKey());
  return mount({ language: displayLanguage(), background: windowBackground }, () => (
    <Pane host={new WordHost()} address={documentAddress()} selfCheck={selfCheck} />
  ));
});
