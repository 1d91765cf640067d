import { policies } from "../../scripts/build/policy.mjs";

function policyOf(page, models = undefined) {
  const directives = policies(models)[page].split("; ");
  return Object.fromEntries(directives.map((each) => each.split(" ")).map(([name, ...sources]) => [name, sources]));
}

it("lets only the pane load a script from elsewhere, and only from Microsoft", () => {
  expect(policyOf("workbench")["script-src"]).toEqual(["'self'"]);
  expect(policyOf("taskpane")["script-src"]).toEqual([
    "'self'",
    "https://appsforoffice.microsoft.com",
    "https://officeapis.public.onecdn.static.microsoft",
    "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js",
  ]);
});

describe.each(["taskpane", "workbench"])("%s", (page) => {
  it("forbids whatever it does not name", () => {
    expect(policyOf(page)).toMatchObject({
      "default-src": ["'none'"],
      "base-uri": ["'none'"],
      "form-action": ["'none'"],
      "img-src": ["'self'", "data:", "blob:"],
    });
  });

  it("may reach any secure model by default", () => {
    expect(policyOf(page)["connect-src"]).toContain("https:");
  });

  it.each([
    ["none", []],
    ["https://llm.example.com/v1", ["https://llm.example.com"]],
    ["https://*.example.com,http://localhost:11434", ["https://*.example.com", "http://localhost:11434"]],
  ])("reaches only its own site and the models %s", (models, origins) => {
    expect(policyOf(page, models)["connect-src"]).toEqual(["'self'", ...origins]);
  });
});

it.each(["", "llm.example.com", "ftp://example.com", "https://*", "https://example.com;script-src", true])(
  "refuses the model's address “%s”",
  (models) => {
    expect(() => policies(models)).toThrow("is no model's address");
  },
);
