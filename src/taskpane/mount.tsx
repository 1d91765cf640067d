import { FluentProvider, webLightTheme } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";

export function mount(page: ReactNode): void {
  createRoot(document.getElementById("root")!).render(
    <FluentProvider theme={webLightTheme}>
      <div style={{ height: "100vh" }}>{page}</div>
    </FluentProvider>,
  );
}
