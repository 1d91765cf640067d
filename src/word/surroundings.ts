export function displayLanguage(): string {
  return Office.context.displayLanguage;
}

/** The colour of Word's own window, as `#RRGGBB`. In a Word that does not tell it, asking throws. */
export function windowBackground(): string | undefined {
  try {
    return /^#[\da-f]{6}$/i.exec(Office.context.officeTheme.bodyBackgroundColor)?.[0];
  } catch {
    return undefined;
  }
}

/** Empty for a document that has never been saved. */
export function documentAddress(): string {
  return Office.context.document.url ?? "";
}

export function partitionKey(): string | undefined {
  return Office.context.partitionKey;
}

/** Waits for Office.js. False in a plain browser, and when Microsoft's script did not load. */
export async function runsInWord(): Promise<boolean> {
  if (typeof Office === "undefined") return false;
  const { host } = await Office.onReady();
  return Boolean(host) && host === Office.HostType.Word;
}
