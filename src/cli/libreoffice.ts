import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, UserError } from "../document/errors";

const TIME_LIMIT = 120_000;
const INSTEAD = "Or write the Word file alone, and save that as PDF in Word.";

/** The installers for Windows and macOS put nothing on the PATH. */
function usualFolders(): string[] {
  const { PATH = "", ProgramFiles = "" } = process.env;
  return [
    ...PATH.split(delimiter),
    "/Applications/LibreOffice.app/Contents/MacOS",
    join(ProgramFiles, "LibreOffice", "program"),
  ];
}

function findProgram(folders: readonly string[]): string {
  const names = process.platform === "win32" ? ["soffice.exe"] : ["soffice", "libreoffice"];
  const found = folders
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found)
    throw new UserError(
      `A PDF needs LibreOffice, which was not found. Install it, or put soffice on the PATH. ${INSTEAD}`,
    );
  return found;
}

/** LibreOffice works in a folder and a profile of its own, so that one which the user has open is left alone. */
export async function toPdf(docx: Uint8Array, timeLimit = TIME_LIMIT, folders = usualFolders()): Promise<Uint8Array> {
  const program = findProgram(folders);
  const folder = mkdtempSync(join(tmpdir(), "engross-pdf-"));
  try {
    const [input, output] = [join(folder, "document.docx"), join(folder, "document.pdf")];
    writeFileSync(input, docx);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
    await runProgram(
      program,
      [profile, "--headless", "--norestore", "--convert-to", "pdf", "--outdir", folder, input],
      timeLimit,
    );
    const pdf = existsSync(output) ? readFileSync(output) : undefined;
    if (!pdf?.subarray(-64).includes("%%EOF")) throw new Error("it wrote no whole file");
    return pdf;
  } catch (error) {
    throw new UserError(
      `LibreOffice could not make the PDF: ${messageOf(error)}. Nothing was written. Try again. ${INSTEAD}`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function runProgram(program: string, args: readonly string[], timeLimit: number): Promise<void> {
  // `soffice` only starts the real program, so the two get a process group, which can be stopped as one.
  const hasGroup = process.platform !== "win32";
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { stdio: "ignore", detached: hasGroup, windowsHide: true });
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      if (hasGroup) process.kill(-child.pid!, "SIGKILL");
      else
        spawn("taskkill", ["/pid", String(child.pid), "/t", "/f"], { stdio: "ignore" }).on("error", () => child.kill());
    }, timeLimit);
    child.on("error", reject);
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      if (code === 0) resolve();
      else
        reject(
          new Error(
            isLate ? `it did not finish in ${timeLimit / 1000} seconds` : `it stopped with ${signal ?? `code ${code}`}`,
          ),
        );
    });
  });
}
