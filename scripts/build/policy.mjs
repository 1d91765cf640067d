/** Office.js loads the rest of itself, and some of its versions load one file from Microsoft's library of scripts. */
const OFFICE_JS = [
  "https://appsforoffice.microsoft.com",
  "https://officeapis.public.onecdn.static.microsoft",
  "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js",
];

/** Each page's content security policy. `models` is `none`, or addresses with commas between them. */
export function policies(models) {
  const only = models === undefined ? undefined : originsOf(models);
  const common = {
    "default-src": ["'none'"],
    "script-src": ["'self'"],
    "worker-src": ["'self'"],
    // Fluent UI and Office.js make their style sheets as they run.
    "style-src": ["'self'", "'unsafe-inline'"],
    "img-src": ["'self'", "data:", "blob:"],
    "base-uri": ["'none'"],
    "form-action": ["'none'"],
  };
  return {
    taskpane: written({
      ...common,
      "script-src": ["'self'", ...OFFICE_JS],
      "connect-src": ["'self'", ...(only ?? ["https:", "http://localhost:*", "http://127.0.0.1:*"])],
    }),
    // It draws the document, with the fonts inside it. Served over HTTP, it can reach a model on the local network.
    workbench: written({
      ...common,
      "font-src": ["data:", "blob:"],
      "connect-src": ["'self'", ...(only ?? ["https:", "http:"])],
    }),
  };
}

function originsOf(models) {
  if (models === "none") return [];
  return String(models)
    .split(",")
    .map((address) => {
      const origin = URL.canParse(address) ? new URL(address).origin : "";
      if (/^https?:\/\/(?:\*\.)?[a-z\d.-]+(?::\d+)?$/.test(origin)) return origin;
      throw new Error(`“${address}” is no model's address. Give one such as https://llm.example.com, or none.`);
    });
}

function written(directives) {
  return Object.entries(directives)
    .map(([name, sources]) => [name, ...sources].join(" "))
    .join("; ");
}
