import { FluentProvider } from "@fluentui/react-components";
import { createContext, type ReactElement, type ReactNode, useEffect, useMemo, useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import { Unrecorded } from "./audit/Unrecorded";
import { type Brand, loadBrand } from "./brand";
import { language, setLanguage } from "./text/language";
import { schemeOf, themeFor } from "./theme";

/** What the program around the page prefers. */
export interface Surroundings {
  readonly language: string;
  readonly background?: () => string | undefined;
}

export const BrandContext = createContext<Brand>({ name: "" });

/** Word tells no add-in when its theme changes, so it is asked again whenever the user comes back to the pane. */
function watchScheme(changed: () => void): () => void {
  const queries = ["(prefers-color-scheme: dark)", "(prefers-contrast: more)"].map((query) => matchMedia(query));
  for (const query of queries) query.addEventListener("change", changed);
  window.addEventListener("focus", changed);
  return () => {
    for (const query of queries) query.removeEventListener("change", changed);
    window.removeEventListener("focus", changed);
  };
}

function Themed({
  brand,
  background,
  children,
}: Pick<Surroundings, "background"> & { brand: Brand; children: ReactNode }): ReactElement {
  const scheme = useSyncExternalStore(watchScheme, () => schemeOf(background?.()));
  const theme = useMemo(() => themeFor(scheme, brand.accent), [scheme, brand]);
  useEffect(() => {
    document.documentElement.dataset.theme = scheme;
    document.documentElement.style.colorScheme = scheme === "light" ? "light" : "dark";
  }, [scheme]);
  return (
    <FluentProvider theme={theme}>
      <BrandContext value={brand}>
        <div style={{ height: "100vh", display: "flex", flexDirection: "column" }}>
          <Unrecorded />
          <div style={{ flex: 1, minHeight: 0 }}>{children}</div>
        </div>
      </BrandContext>
    </FluentProvider>
  );
}

/** Resolves, once `t` speaks the user's language, to a function that shows a page. */
export async function mount(surroundings: Surroundings): Promise<(page: ReactNode) => void> {
  setLanguage(surroundings.language);
  const translations = language() !== "en" && import("./text/translations").catch(() => setLanguage("en"));
  const [brand] = await Promise.all([loadBrand(), translations]);
  document.documentElement.lang = language();
  document.title = brand.name;
  const root = createRoot(document.getElementById("root")!);
  return (page) =>
    root.render(
      <Themed brand={brand} background={surroundings.background}>
        {page}
      </Themed>,
    );
}
