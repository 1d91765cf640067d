import type { Model } from "../ai/model";
import type { ModelSettings } from "../ai/settings";
import { UserError } from "../document/errors";
import type { Contract } from "../review/contract";
import { record } from "./audit";
import type { Terminal } from "./command";

export const AI_OPTIONS = {
  ai: { help: "use the model that OPENAI_BASE_URL, OPENAI_API_KEY and ENGROSS_MODEL name" },
  mask: { help: "with --ai: mask party names and amounts before they are sent" },
} as const;

function settingsFromEnvironment(): ModelSettings {
  const given = (name: string): string | undefined => process.env[name]?.trim() || undefined;
  const number = (name: string): number | undefined => (given(name) ? Number(given(name)) : undefined);
  const missing = ["OPENAI_BASE_URL", "ENGROSS_MODEL"].filter((name) => !given(name));
  if (missing.length)
    throw new UserError(
      `--ai needs a model. Set ${missing.join(" and ")}, and OPENAI_API_KEY if its server needs a key.`,
    );
  return {
    address: given("OPENAI_BASE_URL")!,
    model: given("ENGROSS_MODEL")!,
    key: given("OPENAI_API_KEY") ?? "",
    embeddings: given("ENGROSS_EMBEDDING_MODEL"),
    context: number("ENGROSS_MODEL_CONTEXT"),
    patience: number("ENGROSS_MODEL_TIMEOUT"),
  };
}

const told = new WeakSet<Terminal>();

/** Without `--ai` there is none, and no code that could reach a network is loaded. `--mask` hides the parties of `contracts`. */
export async function modelFor(
  { ai, mask }: { readonly ai?: boolean; readonly mask?: boolean },
  terminal: Terminal,
  contracts: readonly Contract[],
): Promise<Model | undefined> {
  if (mask && !ai) throw new UserError("--mask goes with --ai. Without --ai, nothing is sent anywhere.");
  if (!ai) return undefined;
  const settings = settingsFromEnvironment();
  const { connect } = await import("../ai/client");
  return connect(settings, {
    secrets: mask ? (await import("../assist/secrets")).secretsOf(contracts) : undefined,
    onRequest: async (detail) => {
      const how = mask ? "with party names and amounts masked" : "unmasked";
      if (!told.has(terminal)) terminal.error(`Sending text to ${settings.model} at ${detail.host}, ${how}.`);
      told.add(terminal);
      await record({ action: "model", detail });
    },
  });
}
