import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCA, createCert } from "mkcert";

const DAYS = 365;

/**
 * A certificate for localhost, kept in `folder`, and the path of the authority that signed it. The authority's key is
 * thrown away, so trusting it can never vouch for another site.
 */
export async function localCertificate(folder) {
  const [authority, certPath, keyPath] = ["authority.crt", "localhost.crt", "localhost.key"].map((name) =>
    join(folder, name),
  );
  const isUsable =
    [authority, certPath, keyPath].every(existsSync) &&
    Date.parse(new X509Certificate(readFileSync(certPath)).validTo) > Date.now();
  if (!isUsable) {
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
