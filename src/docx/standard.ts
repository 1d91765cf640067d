// The addresses and content types of ECMA-376, in their transitional forms.

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const WORD_NAMESPACE = `${SCHEMAS}/wordprocessingml/2006/main`;
/** The namespace of `r:id`, and the stem of most relationships' types. */
export const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** Of a part such as `numbering`, `header` or `document.main`. */
export function wordType(kind: string): string {
  return `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
}

export function packageType(kind: "relationships" | "core-properties"): string {
  return `application/vnd.openxmlformats-package.${kind}+xml`;
}

export function relationshipsXml(links: string): string {
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links}</Relationships>`;
}

export function linkXml(id: string, type: string, target: string): string {
  return `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
}
