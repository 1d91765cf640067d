import { APIConnectionError, APIError } from "openai";
import { shorten } from "../document/text";
import { ModelError } from "./model";
import { endpointOf, type ModelSettings } from "./settings";

export const brokenStream = (): ModelError =>
  new ModelError("broken-stream", "The model’s reply broke off before its end. Try again.");

export const tooLong = (): ModelError =>
  new ModelError("too-long", "The model could not read all that was sent. Give its true context size in the settings.");

export const refusal = (): ModelError => new ModelError("refusal", "The model, or its filter, declined to answer.");

/** The page that Engross runs in, if it runs in one. */
function page(): Location | undefined {
  return typeof location === "undefined" ? undefined : location;
}

export function checkMixedContent({ address }: ModelSettings): void {
  const { isEncrypted, isLocal } = endpointOf(address);
  if (page()?.protocol === "https:" && !isEncrypted && !isLocal)
    throw new ModelError(
      "mixed-content",
      "A secure page may not call an http:// address on another computer (mixed content). Use an https:// address.",
    );
}

export async function failureOf(error: unknown, settings: ModelSettings): Promise<ModelError> {
  if (error instanceof ModelError) return error;
  if (error instanceof APIConnectionError) return unreachable(settings);
  if (!(error instanceof APIError) || error.status === undefined) return brokenStream();
  const status = error.status as number;
  // Servers repeat what they were sent.
  const words = shorten(settings.key ? error.message.replaceAll(settings.key, "…") : error.message, 200);
  if (status === 401 || status === 403)
    return new ModelError("key", `The server refused the key (${status}). Check the key, and what it may be used for.`);
  if (status === 404 || status === 405)
    return new ModelError(
      "address",
      `The server knows no such address or model (${status}). Check the model’s name, and the address, which mostly ends in /v1.`,
    );
  if (status === 429)
    return new ModelError(
      "rate-limit",
      "The server has had too many requests, or the quota is used up (429). Try later.",
    );
  if (status >= 500) return new ModelError("server", `The model’s server failed (${status}). Try later.`);
  if (error.code === "content_filter") return refusal();
  if (status === 413 || /context.(?:length|size|window)|too many tokens/i.test(`${error.code} ${words}`))
    return tooLong();
  return new ModelError("rejected", `The server rejected the request with “${words}”.`);
}

/** A browser does not say why a request failed. One that asks for no answer, and sends nothing, shows if a server is there. */
async function unreachable({ address }: ModelSettings): Promise<ModelError> {
  const { base, host, isEncrypted } = endpointOf(address);
  const here = page();
  const probe = (): Promise<unknown> =>
    fetch(`${base}/models`, { mode: "no-cors", credentials: "omit", signal: AbortSignal.timeout(5000) });
  if (here && (await probe().catch(() => undefined)))
    return new ModelError(
      "cors",
      `The server at ${host} is there, but does not let this page call it (CORS). Allow ${here.origin} on the server; in Ollama, with OLLAMA_ORIGINS.`,
    );
  return new ModelError(
    "address",
    here?.protocol === "https:" && !isEncrypted
      ? `Nothing answers at ${host}. Check the address, and that the server runs. Safari and Word for Mac also block http:// here (mixed content).`
      : `Nothing answers at ${host}, or it sends the request elsewhere. Check the address, and that the server runs.`,
  );
}
