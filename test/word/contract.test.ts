import { FileHost } from "../../src/docx/file-host";
import { Finder } from "../../src/word/cases/case";
import { CASES, runCase } from "../../src/word/contract";
import { doc, xml } from "../support/build";
import { everythingIn, structuralFaults } from "../support/inspect";
import { openInWord } from "../support/word";
import { PLATFORMS } from "./stand-in";

async function onFile(bytes) {
  const host = new FileHost(bytes);
  return { host, store: host };
}
const inWord = (options) => (bytes) => openInWord(bytes, options).then(({ host, word }) => ({ host, store: word }));

describe.each([
  ["a file", onFile],
  ...Object.entries(PLATFORMS).map(([name, quirks]) => [`the stand-in for Word (${name})`, inWord({ quirks })]),
  ["the stand-in, read through getOoxml", inWord({ quirks: { ...PLATFORMS.web, noFile: true } })],
])("the host contract on %s", (_, open) => {
  it.each(CASES)("$name", async (each) => {
    const { host, store } = await open(doc(xml(each.body)));

    expect(await runCase(host, each)).toEqual([]);
    expect(structuralFaults(store.save())).toEqual([]);
  });

  it("keeps text inside the file, replaces it, and takes it out without a trace", async () => {
    const { host, store } = await open(doc("Pay"));
    const text = JSON.stringify({ note: "<a> & “b” ]]>" });

    for (const each of ["{}", text]) await host.store("settings", each);
    const reopened = await open(store.save());
    expect([await reopened.host.stored("settings"), await reopened.host.stored("draft")]).toEqual([text, undefined]);
    expect(await new FileHost(store.save()).stored("settings")).toBe(text);
    await reopened.host.store("settings", undefined);

    expect(everythingIn(reopened.store.save())).not.toMatch(/engross|customXml/i);
  });

  it("writes nothing if the text has changed since it was read", async () => {
    const planned = await new FileHost(doc("Pay [sum] now")).read();
    const { host } = await open(doc("Repay [sum] now"));

    await expect(host.apply(planned, [new Finder(planned).replace("[sum]", "5")])).rejects.toThrow(
      "has changed since it was read",
    );
  });

  it.each([
    ["readOnly", "protected against editing"],
    ["comments", "protected against editing"],
    ["forms", "only its form fields"],
    ["trackedChanges", "only tracked changes"],
  ])("respects %s protection", async (edit, message) => {
    const { host } = await open(
      doc("Pay [sum]", { settings: `<w:documentProtection w:edit="${edit}" w:enforcement="1"/>` }),
    );
    const snapshot = await host.read();

    await expect(host.apply(snapshot, [new Finder(snapshot).replace("[sum]", "5")])).rejects.toThrow(message);
  });
});
