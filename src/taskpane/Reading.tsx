import { Spinner } from "@fluentui/react-components";
import { type ReactElement, use } from "react";
import { BrandContext } from "./mount";
import { Screen, ScreenTitle } from "./Screen";
import { t } from "./text/t";

export function Reading(): ReactElement {
  return (
    <Screen top={<ScreenTitle>{use(BrandContext).name}</ScreenTitle>}>
      <Spinner label={t("Reading the document")} />
    </Screen>
  );
}
