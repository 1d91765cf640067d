import type { Field } from "./signers";

interface Service {
  readonly name: string;
  /** `signer` counts people, and `block` places to sign. */
  readonly anchor: (field: Field, signer: number, block: number) => string;
}

const ADOBE = {
  signature: ["Sig", "signature", 10],
  date: ["Dte", "date", 5],
  name: ["N", "fullname", 5],
  title: ["Ttl", "title", 5],
};
const DROPBOX = { signature: "sig", date: "date", name: "text", title: "text" };

export const SERVICES = {
  docusign: { name: "DocuSign", anchor: (field, signer) => `\\${field[0]}${signer}\\` },
  adobe: {
    name: "Adobe Acrobat Sign",
    anchor(field, signer, block) {
      const [name, type, height] = ADOBE[field];
      return `{{${name}${block}_es_:signer${signer}:${type}:dimension(width=45mm,height=${height}mm)}}`;
    },
  },
  dropbox: {
    name: "Dropbox Sign",
    anchor: (field, signer) => `[${DROPBOX[field]}|req|signer${signer}${DROPBOX[field] === "text" ? `|${field}` : ""}]`,
  },
} satisfies Record<string, Service>;

export type ServiceId = keyof typeof SERVICES;

/** An anchor for any of them. */
export const ANCHOR =
  /\\[sdnt]\d{1,3}\\|\{\{\w{1,20}_es_:[^{}]{1,100}\}\}|\[(?:sig|date|text)\|req\|signer\d[^[\]]{0,30}\]/;
