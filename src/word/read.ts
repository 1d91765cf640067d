import { messageOf, UserError } from "../document/errors";
import { withPauses } from "../document/pause";
import { Package } from "../docx/package";
import { readingSteps } from "../docx/read/document";
import type { Reading } from "../docx/read/source";

/** Word allows 4 MB, but a slice comes as an array of numbers, and the pane stands still while that is made. */
const SLICE = 256 * 1024;
const LARGEST_SLICE_ON_IPAD = 64 * 1024;

export async function readOpenDocument(): Promise<Reading> {
  return withPauses(readingSteps(await readPackage()));
}

/** The open document's package. The file comes first, since `getOoxml` can leave headers out. */
export async function readPackage(): Promise<Package> {
  try {
    return Package.open(await readFile(Office.FileType.Compressed));
  } catch (fileError) {
    try {
      return Package.fromFlatOpc(await readOoxml());
    } catch (error) {
      throw new UserError(
        `Word would not hand over the document (${messageOf(fileError)}; ${messageOf(error)}). Save it, then try again.`,
      );
    }
  }
}

export function promised<Value>(start: (done: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> {
  return new Promise((resolve, reject) =>
    start((result) =>
      result.status === Office.AsyncResultStatus.Succeeded
        ? resolve(result.value)
        : reject(new Error(result.error.message)),
    ),
  );
}

export async function readFile(type: Office.FileType): Promise<Uint8Array<ArrayBuffer>> {
  const sliceSize = Office.context.platform === Office.PlatformType.iOS ? LARGEST_SLICE_ON_IPAD : SLICE;
  const file = await promised<Office.File>((done) => Office.context.document.getFileAsync(type, { sliceSize }, done));
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0, at = 0; index < file.sliceCount; index++) {
      const slice = await promised<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(slice.data as number[], at);
      at += slice.size;
    }
    return bytes;
  } finally {
    await new Promise((closed) => file.closeAsync(closed));
  }
}

function readOoxml(): Promise<string> {
  return Word.run(async (context) => {
    const ooxml = context.document.body.getOoxml();
    await context.sync();
    return ooxml.value;
  });
}
