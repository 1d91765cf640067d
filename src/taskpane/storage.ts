import type { Json } from "../template/answers";

let prefix = "engross:";

/** Word on the web shares a browser's storage between users, and gives each a key to keep theirs apart. */
export function partitionStorage(key: string | undefined): void {
  prefix = `${key ?? ""}engross:`;
}

/** The name of a database that is this user's own. */
export function storageName(name: string): string {
  return prefix + name;
}

/** What the pane keeps on this computer, outside any document. Undefined if there is none, or no storage. */
export function recall(name: string): Json | undefined {
  try {
    return (JSON.parse(localStorage.getItem(prefix + name) ?? "null") as Json) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if the browser would not keep it. */
export function keep(name: string, value: object | string | undefined): boolean {
  try {
    if (value === undefined) localStorage.removeItem(prefix + name);
    else localStorage.setItem(prefix + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function keptNames(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  } catch {
    return [];
  }
}
