import { messageOf, UserError } from "../document/errors";
import type { StoredName } from "../document/host";
import { namespaceFor, storedXml } from "../docx/stored";
import { parseXml } from "../docx/xml/parse";
import { promised } from "./read";

// These are calls of Office's common API, which every Word has. WordApi has its own only from 1.4.

function partsOf(name: StoredName): Promise<Office.CustomXmlPart[]> {
  return promised((done) => Office.context.document.customXmlParts.getByNamespaceAsync(namespaceFor(name), done));
}

export async function readStored(name: StoredName): Promise<string | undefined> {
  const part = (await partsOf(name)).at(-1);
  return part && parseXml(await promised<string>((done) => part.getXmlAsync(done)), `the stored ${name}`).text;
}

/** The old part goes only when the new one is there. */
export async function writeStored(name: StoredName, text: string | undefined): Promise<void> {
  try {
    const old = await partsOf(name);
    if (text !== undefined)
      await promised((done) => Office.context.document.customXmlParts.addAsync(storedXml(name, text), done));
    for (const part of old) await promised<void>((done) => part.deleteAsync(done));
  } catch (error) {
    throw new UserError(`Word would not change what Engross keeps in the document (${messageOf(error)}).`);
  }
}
