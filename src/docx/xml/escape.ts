const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function decode(raw: string): string {
  if (!raw.includes("&")) return raw;
  return raw.replace(/&(#?\w+);/g, (_, name: string) => {
    if (name[0] !== "#") return ENTITIES[name] ?? "";
    const code = Number(name[1] === "x" ? `0${name.slice(1)}` : name.slice(1));
    return code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
  });
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** The one place where text becomes XML. What XML forbids is dropped. */
export function escapeXml(text: string): string {
  if (!/[^ !#-%'-;=?-\ud7ff]/.test(text)) return text;
  return text.replace(
    /[&<>"]|[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (char) => ESCAPES[char] ?? "",
  );
}
