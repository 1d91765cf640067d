import { basename } from "node:path";
import { UserError } from "../document/errors";
import type { Snapshot } from "../document/snapshot";
import { counted, oneLine, placeName } from "../document/text";
import { anchoredCopy } from "../signing/copy";
import { inspect, type Obstacle } from "../signing/inspect";
import { anchorsFor, listName, signerList, signersJson, type Written } from "../signing/list";
import { type ServiceId, SERVICES } from "../signing/services";
import { DETAILS, type Signer } from "../signing/signers";
import { record } from "./audit";
import { type ExitCode, printJson, type Terminal } from "./command";
import { corrected, type Corrections } from "./corrections";
import { checkOutput, openDocument, writeWhole } from "./files";
import { toPdf } from "./libreoffice";

interface Options extends Corrections {
  readonly output?: string;
  readonly pdf?: boolean;
  readonly service?: string;
  readonly keep?: readonly string[];
  readonly json?: boolean;
  readonly force?: boolean;
}

const NOWHERE: Obstacle = { message: "No place to sign was found. Name one with --add.", quote: "" };

export async function handOff(file: string, options: Options, terminal: Terminal): Promise<ExitCode> {
  const { output, keep = [], force = false } = options;
  const service = serviceOf(options.service);
  const paths = pathsFor(options);
  const host = openDocument(file);
  for (const path of output === undefined ? [] : [...paths, listName(output)]) checkOutput(path, [file], force);

  const { snapshot, ...found } = await inspect(host);
  const signers = corrected(snapshot, found.signers, options);
  const open = found.obstacles.filter(({ mayStay, quote }) => !(mayStay && keep.includes(quote)));
  const obstacles = open.length || signers.length ? open : [NOWHERE];
  if (obstacles.length || output === undefined) {
    const placed = obstacles.map((each) => withPlace(snapshot, each));
    if (options.json) printJson(terminal, { signers: signersJson(snapshot, signers, service), obstacles: placed });
    else {
      signers.forEach((signer, i) => terminal.out(signerLine(snapshot, signer, i)));
      for (const { place, message, quote } of placed)
        terminal.error(`${place ? `${place}: ` : ""}${message}${quote && ` “${quote}”`}`);
      if (obstacles.some(({ mayStay }) => mayStay))
        terminal.error("If quoted words are meant to stay, name them with --keep.");
      if (obstacles.length)
        terminal.error(
          `Not ready for signature: ${counted(obstacles.length, "thing")} to settle. Nothing was written.`,
        );
      else terminal.out("Ready for signature. Name the copy with -o.");
    }
    return obstacles.length ? 1 : 0;
  }

  const docx = (await anchoredCopy(snapshot, anchorsFor(signers, service))).save("docx");
  const written: Written[] = [];
  for (const path of paths) written.push({ file: basename(path), bytes: isPdf(path) ? await toPdf(docx) : docx });
  const list = await signerList(snapshot, signers, service, written[0]!, written[1]);
  paths.forEach((path, i) => writeWhole(path, written[i]!.bytes, force));
  writeWhole(listName(output), new TextEncoder().encode(`${JSON.stringify(list, undefined, 2)}\n`), force);
  for (const [i, { bytes }] of written.entries())
    await record({
      action: "handoff",
      document: bytes,
      detail: { signers: signers.length, service, pdf: isPdf(paths[i]!), kept: found.obstacles.length },
    });
  if (options.json) printJson(terminal, list);
  else
    terminal.out(
      [
        ...signers.map((signer, i) => signerLine(snapshot, signer, i)),
        ...[...paths, listName(output)].map((path) => `Wrote ${path}`),
      ].join("\n"),
    );
  return 0;
}

function serviceOf(name = "docusign"): ServiceId {
  if (!Object.hasOwn(SERVICES, name))
    throw new UserError(`--service is one of ${Object.keys(SERVICES).join(", ")}, not “${name}”.`);
  return name as ServiceId;
}

const isPdf = (path: string): boolean => /\.pdf$/i.test(path);

function pathsFor({ output, pdf }: Options): string[] {
  if (output === undefined) return [];
  if (isPdf(output)) return [output];
  if (!/\.docx$/i.test(output)) throw new UserError(`Cannot write ${output}: the name must end in .docx or .pdf.`);
  return pdf ? [output, output.replace(/docx$/i, "pdf")] : [output];
}

function withPlace(
  snapshot: Snapshot,
  { message, quote, span }: Obstacle,
): { message: string; quote: string; place: string | null } {
  return { message, quote, place: span ? placeName(snapshot, span.paragraph) : null };
}

function signerLine(snapshot: Snapshot, signer: Signer, index: number): string {
  const details = DETAILS.flatMap((detail) => (signer[detail] ? `${detail} “${oneLine(signer[detail])}”` : []));
  const words = [...(signer.witness ? ["witness"] : []), ...details].join(", ") || "nobody is named";
  return `${index + 1}. ${placeName(snapshot, signer.fields.signature.paragraph)}: ${words}`;
}
