// Never write the saved file again: add another for a new version.
import { readFileSync } from "node:fs";
import { checkSettings } from "../../src/ai/settings";
import { savedModel, saveModel } from "../../src/taskpane/model/saved";

afterAll(() => delete globalThis.localStorage);

it("opens the pane's model settings of version 1, and loses none of them on saving", () => {
  const stored = readFileSync(`${__dirname}/model-1.json`, "utf8");
  const storage = new Map([["engross:model", stored]]);
  Object.defineProperty(globalThis, "localStorage", {
    configurable: true,
    value: { getItem: (name) => storage.get(name), setItem: (name, value) => storage.set(name, value) },
  });

  const saved = savedModel();
  saveModel({ ...saved, key: "not to be kept" });

  expect(saved).toMatchObject({ address: "http://localhost:11434/v1", model: "llama3.1", context: 8192, masks: true });
  expect(() => checkSettings(saved)).not.toThrow();
  expect(JSON.parse(storage.get("engross:model"))).toEqual(JSON.parse(stored));
});
