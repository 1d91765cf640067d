import { Button, Link } from "@fluentui/react-components";
import { messageOf } from "../document/errors";
import { displayLanguage, partitionKey, runsInWord, windowBackground } from "../word/surroundings";
import { mount } from "./mount";
import { Notice } from "./Notice";
import { Reading } from "./Reading";
import { Screen } from "./Screen";
import { partitionStorage } from "./storage";
import { t } from "./text/t";

// It is fetched while Office.js starts, and the first screen does not wait for it. As two scripts, it takes two tasks.
const pane = import("../template/scan")
  .then(() => import("./WordPane"))
  .then(
    ({ WordPane }) => WordPane,
    (error: unknown) => () => (
      <Screen top={null} bottom={<Button onClick={() => location.reload()}>{t("Try again")}</Button>}>
        <Notice intent="error" title={t("This screen could not be shown")}>
          {messageOf(error)}
        </Notice>
      </Screen>
    ),
  );

void runsInWord().then(async (inWord) => {
  if (!inWord) {
    const show = await mount(navigator);
    return show(
      <Notice intent="info" title={t("This page runs inside Word")}>
        <Link href="workbench.html">{t("Open the workbench, to fill a document in this browser")}</Link>
      </Notice>,
    );
  }
  partitionStorage(partitionKey());
  const show = await mount({ language: displayLanguage(), background: windowBackground });
  show(<Reading />);
  const Pane = await pane;
  show(<Pane />);
});
