// The smallest pieces of XML, which the parser and the elements share.

export const [SPACE, BANG, SLASH, CLOSE, QUERY] = [32, 33, 47, 62, 63];
export const ATTRIBUTE = /([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const TAG_NAME = /[^\s/>]+/y;

export function standsAt(source: string, at: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (source.charCodeAt(at + i) !== text.charCodeAt(i)) return false;
  return true;
}

export function tagAt(source: string, at: number): string {
  TAG_NAME.lastIndex = at;
  return TAG_NAME.exec(source)![0];
}
