import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SERVICES } from "../review/contracts";
import { withFolder } from "../support/cli";
import { failing, KEY, modelServer } from "../support/model";

const { save, read, engross } = withFolder();
const TEXT = SERVICES.join("\n\n");
const original = process.env;
let server;

async function serve(answer, more = {}) {
  server = await modelServer((request) => (request.name === "route" ? { job: "question" } : answer(request)));
  process.env = { ...original, ...server.env, ...more };
}
beforeEach(() => save("services.txt", TEXT));
afterEach(async () => {
  process.env = original;
  await server?.close();
});

const claim = (text, words) => ({ text, quotes: [{ passage: 0, words }] });
const ASK = ["ask", "services.txt", "-q", "Which law governs the agreement?", "--ai"];

describe("ask --ai", () => {
  const CLAIMS = {
    claims: [claim("New York law.", "laws of the State of New York"), claim("Or Ohio's.", "laws of Ohio")],
  };

  it("says where the text goes, cites verbatim, and counts what it dropped", async () => {
    await serve(() => CLAIMS);
    const { code, out, error } = await engross([...ASK, "--json"]);
    const { answer, citations, model } = JSON.parse(out);
    expect([code, answer, model.dropped, model.readAll]).toEqual([0, "New York law.", 1, true]);
    expect(citations.map(({ start, end, place }) => [TEXT.slice(start, end), place])).toEqual([
      ["laws of the State of New York", "clause 6.1"],
    ]);
    expect(error).toBe(`Sending text to test-model at ${new URL(server.url).host}, unmasked.\n`);
    expect((await engross(ASK)).out).toBe(
      "New York law.\n   clause 6.1: “laws of the State of New York”\n\n" +
        "These are a model's words. Only the quotes were checked.\nLeft out, for want of a true quote: 1 claim.\n\n",
    );
  });

  it("masks the question, the text and the embeddings, and logs each request without key or text", async () => {
    await serve(({ input }) => input?.map(() => [1, 0]) ?? CLAIMS, { ENGROSS_EMBEDDING_MODEL: "e" });
    const folder = mkdtempSync(join(tmpdir(), "engross-"));
    process.env.ENGROSS_AUDIT_LOG = join(folder, "log");
    await engross(["ask", "services.txt", "-q", "What does Northfield owe?", "--ai", "--mask"]);
    expect(server.requests.map(({ raw }) => raw).join()).not.toMatch(/Northfield|Ash Retail|Marsh|50,000/);
    const log = readFileSync(join(folder, "log"), "utf8");
    rmSync(folder, { recursive: true });
    expect(
      log
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).detail.job),
    ).toEqual(server.requests.map(({ name }) => name));
    expect(log).not.toMatch(new RegExp(`${KEY}|Northfield|Supplier`));
  });

  it("keeps the answer that needed no model when the model fails", async () => {
    await serve(() => failing(500));
    const { code, out, error } = await engross([...ASK, "--json"]);
    expect([code, error]).toEqual([1, expect.stringContaining("server failed (500)")]);
    const { model, ...rest } = JSON.parse(out);
    expect(model.error).toContain("500");
    expect(rest).toEqual(JSON.parse((await engross([...ASK.slice(0, -1), "--json"])).out));
    expect(rest.citations[0].place).toBe("clause 6.1");
  });

  it("names the settings that are missing, and never falls back on a service of its own choosing", async () => {
    process.env = { OPENAI_API_KEY: KEY };
    expect(await engross(ASK)).toMatchObject({
      code: 2,
      error: expect.stringContaining("Set OPENAI_BASE_URL and ENGROSS_MODEL"),
    });
    expect((await engross([...ASK.slice(0, -1), "--mask"])).error).toContain("--mask goes with --ai");
  });
});

describe("eval", () => {
  beforeEach(() =>
    save("set.json", {
      document_file: "services.txt",
      samples: [
        { id: "law", question: "Which law governs the agreement?", expected_answer: "New York" },
        { id: "cap", question: "What is the <b>liability</b> cap?", expected_answer: "$50,000" },
        { id: "pets", question: "Are pets allowed?", expected_answer: "NOT_FOUND" },
        { id: "zoo", question: "Who feeds giraffes?", expected_answer: "The keeper" },
      ],
    }),
  );

  it("measures the search with no model, and exits by its thresholds", async () => {
    const { code, out } = await engross("eval set.json --json --report r.html --min-correctness 0.75");
    expect([code, JSON.parse(out).metrics]).toMatchObject([
      0,
      { correctness: 0.75, citationAccuracy: 1, unsupportedClaims: null, correctRefusals: 1, falseRefusals: 1 / 3 },
    ]);
    expect(read("r.html").toString()).toMatch(/Met: at least 75\.0%[^]*&#60;b&#62;liability/);
    expect(await engross("eval set.json --min-correctness 0.8")).toMatchObject({
      code: 1,
      out: expect.stringContaining("Wrong: zoo"),
    });
    expect((await engross("eval set.json --min-correctness 80")).code).toBe(2);
  });

  it("counts a model's unsupported claims and failed requests against it", async () => {
    await serve(({ request }) => {
      if (request.includes("pets")) return failing(500);
      if (request.includes("law"))
        return { claims: [claim("New York.", "host the shop"), claim("Ohio.", "laws of Ohio")] };
      return { claims: request.includes("cap") ? [claim("$5,000.", "not exceed $50,000")] : [] };
    });
    const { code, out } = await engross("eval set.json --ai --json --max-unsupported 0.5");
    expect([code, JSON.parse(out)]).toMatchObject([
      1,
      {
        model: "test-model",
        metrics: { correctness: 0.25, citationAccuracy: 0.5, unsupportedClaims: 2 / 3, correctRefusals: 0, errors: 1 },
      },
    ]);
  });

  it("stops at a wrong key, and sends nothing if a document is missing", async () => {
    await serve(() => failing(401));
    expect(await engross("eval set.json --ai")).toMatchObject({
      code: 2,
      out: "",
      error: expect.stringContaining("refused the key"),
    });
    server.requests.length = 0;
    save("set.json", { document_file: "gone.txt", samples: [{ question: "Q", expected_answer: "A" }] });
    expect([(await engross("eval set.json --ai")).error, server.requests]).toEqual([
      expect.stringContaining("gone.txt"),
      [],
    ]);
  });
});
