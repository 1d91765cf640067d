import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, UserError } from "../../document/errors";
import type { Files, Store } from "../../library/store";
import { permitted, readBytes } from "../files";

const UNFINISHED = ".adding-";
const DAY = 24 * 60 * 60 * 1000;
/** A firm's own rules for line ends must not reach a document, nor git an unfinished version. */
const FOR_GIT = new Map([
  [".gitattributes", "*.do[ct][xm] binary\n"],
  [".gitignore", `${UNFINISHED}*\n~$*\n`],
]);

/** A library in a plain folder. A version is written under a hidden name, and appears by one rename. */
export class FolderStore implements Store {
  constructor(private readonly root: string) {}

  async list(): Promise<string[]> {
    return fs.existsSync(permitted(this.root, "read")) ? this.walk("", 3) : [];
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const file = permitted(join(this.root, path), "read");
    return fs.existsSync(file) && fs.statSync(file).isFile() ? readBytes(file) : undefined;
  }

  async create(folder: string, files: Files): Promise<boolean> {
    const target = permitted(join(this.root, folder), "write");
    const temporary = this.hiddenName();
    try {
      if (fs.lstatSync(dirname(target), { throwIfNoEntry: false })?.isDirectory() === false)
        throw new UserError("a file or a link has its folder's name");
      fs.mkdirSync(temporary, { recursive: true });
      this.prepareForGit(temporary);
      for (const [name, bytes] of files) writeThrough(join(temporary, name), bytes);
      flush(temporary);
      fs.mkdirSync(dirname(target), { recursive: true });
      if (!renamed(temporary, target)) return false;
      flush(dirname(target));
      flush(this.root);
      return true;
    } catch (error) {
      throw new UserError(`Cannot write ${target}: ${causeOf(error)}.`);
    } finally {
      this.sweep(temporary);
    }
  }

  /** Links are not followed, and a folder where a file belongs is listed as one. */
  private walk(folder: string, depth: number): string[] {
    let children;
    try {
      children = fs.readdirSync(join(this.root, folder), { withFileTypes: true });
    } catch (error) {
      throw new UserError(`Cannot read ${join(this.root, folder)}: ${causeOf(error)}.`);
    }
    return children
      .filter(({ name }) => !name.startsWith("."))
      .flatMap((child) =>
        child.isDirectory() && depth > 1 ? this.walk(`${folder}${child.name}/`, depth - 1) : folder + child.name,
      );
  }

  private hiddenName(): string {
    return join(this.root, UNFINISHED + randomBytes(8).toString("hex"));
  }

  private prepareForGit(temporary: string): void {
    for (const [name, text] of FOR_GIT) {
      if (fs.existsSync(join(this.root, name))) continue;
      writeThrough(join(temporary, name), text);
      fs.renameSync(join(temporary, name), join(this.root, name));
    }
  }

  /** Clears away this write's folder, and those that were left long ago. */
  private sweep(own: string): void {
    try {
      fs.rmSync(own, { recursive: true, force: true });
      for (const name of fs.readdirSync(this.root)) {
        const path = join(this.root, name);
        if (!/^\.adding-[\da-f]{16}$/.test(name) || Date.now() - fs.lstatSync(path).mtimeMs < DAY) continue;
        // Its writer may only be asleep, and must not wake up to publish half a folder.
        fs.renameSync(path, own);
        fs.rmSync(own, { recursive: true });
      }
    } catch {
      // What stays does no harm, and a later write tries again.
    }
  }
}

function writeThrough(path: string, content: Uint8Array | string): void {
  const handle = fs.openSync(path, "wx");
  try {
    fs.writeFileSync(handle, content);
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/** No file system renames a folder over one that holds files, so of two writers only one succeeds. */
function renamed(from: string, to: string): boolean {
  try {
    fs.renameSync(from, to);
    return true;
  } catch (error) {
    if (fs.existsSync(to)) return false;
    throw error;
  }
}

function flush(folder: string): void {
  try {
    const handle = fs.openSync(folder, "r");
    try {
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
  } catch {
    // Windows and some shared drives cannot flush a folder.
  }
}

/** Without the code and the hidden folder's name that Node puts around it. */
function causeOf(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: ([^,]*),.*/s, "$1");
}
