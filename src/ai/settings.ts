import { ModelError } from "./model";

export interface ModelSettings {
  readonly address: string;
  /** Empty for a server that needs none. */
  readonly key: string;
  readonly model: string;
  /** The name of a model that makes embeddings. */
  readonly embeddings?: string;
  /** How many tokens the model reads at once. */
  readonly context?: number;
  /** How many seconds the server may stay silent. */
  readonly patience?: number;
}

export interface Endpoint {
  readonly base: string;
  readonly query: Record<string, string>;
  readonly host: string;
  readonly isAzure: boolean;
  /** On this computer. */
  readonly isLocal: boolean;
  readonly isEncrypted: boolean;
}

const OLLAMA_PORT = "11434";

/** Takes the address as people copy it: the API's base, a whole request's address, or only the server's. */
export function endpointOf(address: string): Endpoint {
  const url = /^https?:\/\/[^/]/i.test(address.trim()) ? parsed(address.trim()) : undefined;
  if (!url) throw new ModelError("settings", "The model’s address must be a web address, with https:// or http://.");
  if (url.username || url.password)
    throw new ModelError("settings", "The model’s address must not hold a password. Give the key by itself.");
  const isAzure = url.searchParams.has("api-version") || /\.azure\.(?:com|us|cn)$/.test(url.hostname);
  const path = url.pathname.replace(/(?:\/chat\/completions)?\/?$/, "") || (isAzure ? "/openai/v1" : "/v1");
  return {
    base: url.origin + path,
    query: Object.fromEntries(url.searchParams),
    host: url.host,
    isAzure,
    isLocal: /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(url.hostname),
    isEncrypted: url.protocol === "https:",
  };
}

function parsed(address: string): URL | undefined {
  try {
    return new URL(address);
  } catch {
    return undefined;
  }
}

export function checkSettings({ address, key, model, context, patience }: ModelSettings): void {
  endpointOf(address);
  if (!model.trim()) throw new ModelError("settings", "The model has no name. Give the one that its server uses.");
  if (/[^!-~]/.test(key)) throw new ModelError("key", "The key holds a space or an unusual character. Copy it again.");
  if (context !== undefined && !(context >= 2000 && Number.isFinite(context)))
    throw new ModelError("settings", "The model’s context must be a number of tokens, 2000 or more.");
  if (patience !== undefined && !(patience > 0 && patience <= 3600))
    throw new ModelError("settings", "The time to wait for the model must be a number of seconds, up to 3600.");
}

/** Half of the context, at about 3.2 characters a token; the rest is for the instructions and the reply. */
export function roomOf({ address, context }: ModelSettings): number {
  const tokens = context ?? (endpointOf(address).host.endsWith(`:${OLLAMA_PORT}`) ? 4096 : 32_000);
  return Math.floor(tokens * 1.6);
}
