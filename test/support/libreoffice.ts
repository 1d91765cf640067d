import { execFile } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

/** Keeps the command line short. */
const BATCH = 40;

/** Converts files into `folder`. A file that LibreOffice cannot open gives no output. */
export async function convert(paths, format, folder) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  for (let i = 0; i < paths.length; i += BATCH) {
    await promisify(execFile)("soffice", [
      profile,
      "--headless",
      "--convert-to",
      format,
      "--outdir",
      folder,
      ...paths.slice(i, i + BATCH),
    ]).catch((error) => {
      throw error.code === "ENOENT" ? new Error("This suite needs LibreOffice: soffice is not on the PATH.") : error;
    });
  }
}
