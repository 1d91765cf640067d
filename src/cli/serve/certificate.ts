import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const DAYS = 365;

export interface Certificate {
  /** The path of the authority that signed it. */
  readonly authority: string;
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** For localhost, kept in `folder`. The authority's key is thrown away, so it can never vouch for another site. */
export async function localCertificate(folder: string): Promise<Certificate> {
  const authority = join(folder, "authority.crt");
  const certPath = join(folder, "localhost.crt");
  const keyPath = join(folder, "localhost.key");
  const isUsable =
    [authority, certPath, keyPath].every(existsSync) &&
    Date.parse(new X509Certificate(readFileSync(certPath)).validTo) > Date.now();
  if (!isUsable) {
    const { createCA, createCert } = await import("mkcert");
    const ca = await createCA({
      organization: "Engross on this computer",
      countryCode: "US",
      state: "-",
      locality: "-",
      validity: DAYS,
    });
    const { cert, key } = await createCert({ ca, domains: ["localhost", "127.0.0.1"], validity: DAYS });
    mkdirSync(folder, { recursive: true });
    writeFileSync(authority, ca.cert);
    writeFileSync(certPath, cert);
    writeFileSync(keyPath, key, { mode: 0o600 });
  }
  return { authority, cert: readFileSync(certPath), key: readFileSync(keyPath) };
}
