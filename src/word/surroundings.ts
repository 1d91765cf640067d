export function displayLanguage(): string {
  return Office.context.displayLanguage;
}

/** The colour of Word's own window, as `#RRGGBB`. Not every Word tells it. */
export function windowBackground(): string | undefined {
  const theme: Office.OfficeTheme | undefined = Office.context.officeTheme;
  return /^#[\da-f]{6}$/i.exec(theme?.bodyBackgroundColor ?? "")?.[0];
}

/** Empty for a document that has never been saved. */
export function documentAddress(): string {
  return Office.context.document.url ?? "";
}

export function partitionKey(): string | undefined {
  return Office.context.partitionKey;
}
