import type { Anchor } from "../document/anchor";
import { sha256 } from "../document/sha256";
import type { Snapshot } from "../document/snapshot";
import { oneLine, placeName } from "../document/text";
import { type ServiceId, SERVICES } from "./services";
import { DETAILS, type Field, type Signer } from "./signers";
import { EMAIL } from "./words";

const VERSION = 1;

export interface Written {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** One who signs in several places is one signer to a service, which knows people by e-mail address or else by name. */
function numbersOf(signers: readonly Signer[]): number[] {
  const people: Signer[][] = [];
  const key = (text: string): string => oneLine(text).toLowerCase();
  const isSame = (a: Signer, b: Signer): boolean =>
    key(a.email) && key(b.email) ? key(a.email) === key(b.email) : key(a.name) !== "" && key(a.name) === key(b.name);
  return signers.map((signer) => {
    const known = people.findIndex((places) => places.every((each) => isSame(each, signer)));
    if (known < 0) return people.push([signer]);
    people[known]!.push(signer);
    return known + 1;
  });
}

export function isEmail(text: string): boolean {
  return EMAIL.exec(text.trim())?.[0] === text.trim();
}

/** For each of `signers`, by field. */
function anchorsBySigner(signers: readonly Signer[], service: ServiceId): [Field, Anchor][][] {
  const numbers = numbersOf(signers);
  return signers.map(({ fields }, i) =>
    (Object.keys(fields) as Field[]).flatMap((field): [Field, Anchor][] => {
      const point = fields[field];
      return point ? [[field, { ...point, text: SERVICES[service].anchor(field, numbers[i]!, i + 1) }]] : [];
    }),
  );
}

export function anchorsFor(signers: readonly Signer[], service: ServiceId): Anchor[] {
  return anchorsBySigner(signers, service).flatMap((own) => own.map(([, anchor]) => anchor));
}

export function signersJson(snapshot: Snapshot, signers: readonly Signer[], service: ServiceId): object[] {
  const [numbers, anchors] = [numbersOf(signers), anchorsBySigner(signers, service)];
  return signers.map((signer, i) => ({
    signer: numbers[i],
    ...Object.fromEntries(DETAILS.map((detail) => [detail, oneLine(signer[detail]) || null])),
    witness: signer.witness,
    place: placeName(snapshot, signer.fields.signature.paragraph),
    anchors: Object.fromEntries(anchors[i]!.map(([field, { text }]) => [field, text])),
  }));
}

/** The list that goes with the file. `pdf` is for a PDF that was written beside a Word file. */
export async function signerList(
  snapshot: Snapshot,
  signers: readonly Signer[],
  service: ServiceId,
  document: Written,
  pdf?: Written,
): Promise<object> {
  const hashed = async ({ file, bytes }: Written): Promise<object> => ({ file, sha256: await sha256(bytes) });
  return {
    version: VERSION,
    ...(await hashed(document)),
    ...(pdf && { pdf: await hashed(pdf) }),
    service,
    signers: signersJson(snapshot, signers, service),
  };
}

export function listName(file: string): string {
  return `${file.replace(/\.\w+$/, "")}.signers.json`;
}
