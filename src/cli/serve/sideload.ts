// Registers the add-in with desktop Word. Microsoft's own tools for this send usage data, so they are not used.
import { spawnSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

type Run = (command: string, ...args: string[]) => boolean;

/** Each step tells whether it worked. */
interface Desktop {
  hasWord(): boolean;
  trust(authority: string): boolean;
  register(manifest: string): boolean;
  open(document: string): boolean;
}

const succeeds: Run = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

const DESKTOPS: Partial<Record<NodeJS.Platform, (run: Run, home: string) => Desktop>> = {
  win32: (run) => ({
    hasWord: () => run("reg", "query", "HKCR\\Word.Application\\CurVer"),
    trust: (authority) =>
      run(
        "certutil",
        "-user",
        "-verifystore",
        "Root",
        new X509Certificate(readFileSync(authority)).fingerprint.replaceAll(":", ""),
      ) || run("certutil", "-user", "-addstore", "Root", authority),
    register: (manifest) =>
      run(
        "reg",
        "add",
        "HKCU\\Software\\Microsoft\\Office\\16.0\\Wef\\Developer",
        "/v",
        /<Id>(.*?)</.exec(readFileSync(manifest, "utf8"))![1]!,
        "/t",
        "REG_SZ",
        "/d",
        manifest,
        "/f",
      ),
    open: (document) => run("cmd", "/c", "start", "", "winword", document),
  }),
  darwin: (run, home) => ({
    hasWord: () => run("open", "-Ra", "Microsoft Word"),
    trust: (authority) =>
      run("security", "verify-cert", "-c", authority) ||
      run(
        "security",
        "add-trusted-cert",
        "-r",
        "trustRoot",
        "-k",
        join(home, "Library/Keychains/login.keychain-db"),
        authority,
      ),
    register(manifest) {
      const folder = join(home, "Library/Containers/com.microsoft.Word/Data/Documents/wef");
      try {
        mkdirSync(folder, { recursive: true });
        copyFileSync(manifest, join(folder, "engross.xml"));
        return true;
      } catch {
        return false;
      }
    },
    open: (document) => run("open", "-a", "Microsoft Word", document),
  }),
};

/** Returns `none` without desktop Word, `done`, or the step that failed: `trust` or `register`. */
export function sideload(
  { authority, manifest, document }: Record<"authority" | "manifest" | "document", string>,
  { platform = process.platform, run = succeeds, home = homedir() } = {},
): "none" | "done" | "trust" | "register" {
  const desktop = DESKTOPS[platform]?.(run, home);
  if (!desktop?.hasWord()) return "none";
  if (!desktop.trust(authority)) return "trust";
  if (!desktop.register(manifest)) return "register";
  desktop.open(document);
  return "done";
}
