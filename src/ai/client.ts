import OpenAI from "openai";
import { z } from "zod";
import { batchesOf } from "./chunks";
import { brokenStream, checkMixedContent, failureOf, refusal, tooLong } from "./failures";
import { Mask, type SecretFinder } from "./mask";
import { type Job, type Model, ModelError } from "./model";
import { type Prompt, promptFor } from "./prompt";
import { itemsSoFar, readReply } from "./reply";
import { checkSettings, endpointOf, type ModelSettings, roomOf } from "./settings";

export interface Connection {
  readonly signal?: AbortSignal;
  /** What it finds is masked. */
  readonly secrets?: SecretFinder;
  /** Called before each job is sent, with what an audit log may keep of it. */
  readonly onRequest?: (request: Record<string, string | number | boolean>) => Promise<void>;
}

const PATIENCE = 120;
/** A model that repeats itself would never end. */
const LONGEST_REPLY = 500_000;

/** Each header of the library's own would have to be allowed by the server's CORS rules. */
const NO_HEADERS = Object.fromEntries(
  ["arch", "lang", "os", "package-version", "retry-count", "runtime", "runtime-version", "timeout"].map((name) => [
    `x-stainless-${name}`,
    null,
  ]),
);

function clientFor(settings: ModelSettings): OpenAI {
  checkSettings(settings);
  checkMixedContent(settings);
  const { key } = settings;
  const { base, query, isAzure } = endpointOf(settings.address);
  return new OpenAI({
    baseURL: base,
    apiKey: key || "none",
    defaultQuery: query,
    defaultHeaders: {
      ...NO_HEADERS,
      ...(typeof location !== "undefined" && { "user-agent": null }),
      ...(isAzure && { authorization: null, "api-key": key }),
    },
    // The text goes where the user was told that it goes, and nowhere else.
    fetchOptions: { redirect: "error" },
    timeout: 3_600_000,
    dangerouslyAllowBrowser: true,
    logLevel: "off",
  });
}

export function connect(settings: ModelSettings, { signal, secrets, onRequest }: Connection = {}): Model {
  const client = clientFor(settings);
  const mask = secrets && new Mask(secrets);
  const { host } = endpointOf(settings.address);
  const { patience = PATIENCE, embeddings } = settings;
  let isPlain = false;

  /** The library's time-out ends with the headers, and it takes a stream that was aborted for one that is whole. */
  async function guarded<Result>(task: (signal: AbortSignal, alive: () => void) => Promise<Result>): Promise<Result> {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancel = (): void => controller.abort(new ModelError("cancelled", "The request was cancelled."));
    const alive = (): void => {
      clearTimeout(timer);
      const silent = new ModelError("time-out", `The model sent nothing for ${patience} seconds, so Engross gave up.`);
      timer = setTimeout(() => controller.abort(silent), patience * 1000);
    };
    const stopped = new Promise<never>((_, reject) => {
      controller.signal.onabort = () => reject(controller.signal.reason as ModelError);
    });
    signal?.addEventListener("abort", cancel);
    if (signal?.aborted) cancel();
    alive();
    try {
      return await Promise.race([stopped, task(controller.signal, alive)]);
    } catch (error) {
      throw await failureOf(error, settings);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    }
  }

  const complete = (job: Job<unknown>, { system, user, schema }: Prompt): Promise<string> =>
    guarded(async (stop, alive) => {
      const { data: stream, response } = await client.chat.completions
        .create(
          {
            model: settings.model,
            messages: [
              { role: "system", content: system },
              { role: "user", content: user },
            ],
            stream: true,
            ...(!isPlain && {
              stream_options: { include_usage: true },
              response_format: { type: "json_schema", json_schema: { name: job.name, strict: true, schema } },
            }),
          },
          { signal: stop },
        )
        .withResponse();
      if (/html/.test(response.headers.get("content-type") ?? ""))
        throw new ModelError("address", "The address answers with a web page, and not as a model does. Check it.");
      let [text, ending, declined] = ["", "", false];
      for await (const { choices, usage } of stream) {
        alive();
        const choice = choices?.[0];
        if (usage && wasCut(system + user, usage.prompt_tokens)) throw tooLong();
        declined ||= Boolean(choice?.delta?.refusal);
        ending = choice?.finish_reason ?? ending;
        text += choice?.delta?.content ?? "";
        if (text.length > LONGEST_REPLY) break;
        if (job.onItems && choice?.delta?.content?.includes("}")) job.onItems(itemsSoFar(text, mask));
      }
      if (declined || ending === "content_filter") throw refusal();
      if (ending === "length" || text.length > LONGEST_REPLY)
        throw new ModelError("too-long", "The model ran out of room before its reply was whole. Ask for less at once.");
      if (!ending) throw brokenStream();
      return text;
    });

  const announce = async (job: string, model: string, characters: number): Promise<void> => {
    if (!signal?.aborted) await onRequest?.({ job, host, model, characters, masked: mask !== undefined });
  };

  async function run<Reply>(job: Job<Reply>): Promise<Reply> {
    const prompt = promptFor(job, mask);
    await announce(job.name, settings.model, prompt.user.length);
    const wasPlain = isPlain;
    try {
      return readReply(await complete(job, prompt), job.reply, mask);
    } catch (error) {
      const { cause, message } = error as ModelError;
      if (wasPlain || cause !== "rejected" || !/response.format|schema|stream.options/i.test(message)) throw error;
      // Older servers know no schemas. The prompt states it too.
      isPlain = true;
      return run(job);
    }
  }

  async function embed(texts: readonly string[]): Promise<number[][]> {
    const vectors: number[][] = [];
    const hidden = texts.map((text) => mask?.hide(text) ?? text);
    for (const input of batchesOf(hidden, ({ length }) => Math.max(length, 1000), 64_000)) {
      await announce("embeddings", embeddings!, input.join("").length);
      const reply = await guarded((stop) =>
        client.embeddings.create({ model: embeddings!, input, encoding_format: "float" }, { signal: stop }),
      );
      const data = VECTORS.safeParse(reply).data?.data.sort((a, b) => a.index - b.index) ?? [];
      vectors.push(...data.map(({ embedding }) => embedding));
      if (data.length !== input.length || vectors.some(({ length }) => length !== vectors[0]!.length))
        throw new ModelError("bad-reply", "The server did not send one embedding for each passage.");
    }
    return vectors;
  }

  return { run, room: roomOf(settings), ...(embeddings && { embed }) };
}

const VECTORS = z.object({ data: z.array(z.object({ index: z.number(), embedding: z.array(z.number()).min(1) })) });

/** Some servers drop what does not fit, and say nothing. A word is at least a token. */
function wasCut(prompt: string, tokens: number): boolean {
  const words = prompt.match(/\p{L}+/gu)?.length ?? 0;
  return tokens > 0 && words > 1000 && tokens < words * 0.8;
}

/** Sends no document. Throws a `ModelError` that names the cause. */
export async function testConnection(settings: ModelSettings, connection: Connection = {}): Promise<void> {
  const model = connect(settings, connection);
  await model.run({
    name: "connection_test",
    instructions: "This is a test of the connection. Reply that you are ready.",
    material: {},
    reply: z.object({ ready: z.boolean() }),
  });
  await model.embed?.(["test"]);
}
