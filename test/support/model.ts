import { createServer } from "node:http";
import { ModelError } from "../../src/ai/model";

/** A model in memory. `answer` gives each job's reply, or throws. It keeps the `jobs` that it was given. */
export function scripted(answer, { room = 50_000, embed = undefined } = {}) {
  const jobs = [];
  const run = async (job) => {
    jobs.push(job);
    const { success, data } = job.reply.safeParse(await answer(job));
    if (!success) throw new ModelError("bad-reply", "The model’s reply is not of the form that was asked for.");
    return data;
  };
  return { run, room, embed, jobs };
}

export const KEY = "sk-test-0123456789";

const event = (choices, more = {}) =>
  `data: ${JSON.stringify({ id: "c", object: "chat.completion.chunk", created: 0, model: "m", choices, ...more })}\n\n`;

/** One server-sent event of a streamed chat completion. */
export const delta = (fields, finish_reason = null) => event([{ index: 0, delta: fields, finish_reason }]);

export function startStream(response) {
  response.writeHead(200, { "content-type": "text/event-stream" });
  response.write(delta({ role: "assistant", content: "" }));
}

/** A reply that streams this text, whatever it is. */
export const streamed =
  (text, { ending = "stop", promptTokens = undefined } = {}) =>
  (response) => {
    startStream(response);
    for (const content of text.match(/.{1,7}/gsu) ?? []) response.write(delta({ content }));
    response.write(delta({}, ending));
    if (promptTokens) response.write(event([], { usage: { prompt_tokens: promptTokens } }));
    response.end("data: [DONE]\n\n");
  };

/** A reply with an error's status. */
export const failing =
  (status, message = "It failed.", code = null) =>
  (response) =>
    response
      .writeHead(status, { "content-type": "application/json", "retry-after-ms": "1" })
      .end(JSON.stringify({ error: { message, type: "error", param: null, code } }));

/**
 * A loopback server that speaks OpenAI's protocol. `answer` gets `{ name, request, material }`, or `{ name: "embeddings",
 * input }`, and gives the reply, or a function that writes the HTTP response itself.
 */
export async function modelServer(answer, { cors = true } = {}) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    if (cors) response.setHeader("access-control-allow-origin", "*");
    if (cors) response.setHeader("access-control-allow-headers", "authorization, content-type");
    if (incoming.method !== "POST") return response.writeHead(204).end();
    const raw = Buffer.concat(await incoming.toArray()).toString();
    const body = JSON.parse(raw);
    const asked = body.input
      ? { name: "embeddings", input: body.input }
      : { name: body.response_format?.json_schema.name, ...JSON.parse(body.messages.at(-1).content) };
    requests.push({ ...asked, raw, body, url: incoming.url, headers: incoming.headers });
    const reply = await answer(requests.at(-1));
    if (typeof reply === "function") return reply(response);
    if (!body.input) return streamed(JSON.stringify(reply))(response);
    const data = reply.map((embedding, index) => ({ object: "embedding", index, embedding }));
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ object: "list", data }));
  });
  const connections = [];
  server.on("connection", ({ remotePort }) => connections.push(remotePort));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const url = `http://127.0.0.1:${server.address().port}/v1`;
  return {
    url,
    requests,
    connections,
    env: { OPENAI_BASE_URL: url, OPENAI_API_KEY: KEY, ENGROSS_MODEL: "test-model" },
    close: () => new Promise((closed) => server.close(closed).closeAllConnections()),
  };
}
