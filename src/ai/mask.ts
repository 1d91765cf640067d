import type { Extent } from "../document/snapshot";
import { ModelError } from "./model";

export interface Secret extends Extent {
  readonly kind: "PARTY" | "AMOUNT";
  /** Equal for the spellings of one name. */
  readonly identity?: string;
}

export type SecretFinder = (text: string) => readonly Secret[];

/** Models sometimes drop the brackets. */
const TOKEN = /⟦?((?:PARTY|AMOUNT)_\d+(?:_\d+)?)⟧?/g;

/** Each spelling has a token of its own, so that a quote comes back character for character. */
export class Mask {
  private readonly tokens = new Map<string, string>();
  private readonly words = new Map<string, string>();
  private readonly identities = new Map<string, { readonly number: number; spellings: number }>();

  constructor(private readonly find: SecretFinder) {}

  hide(text: string): string {
    const lookalikes = [...text.matchAll(TOKEN)].map(({ index, 0: words }): Secret => ({
      kind: "PARTY",
      from: index,
      to: index + words.length,
    }));
    const secrets: Secret[] = [];
    for (const secret of [...lookalikes, ...this.find(text)].sort((a, b) => a.from - b.from || b.to - a.to)) {
      const last = secrets.at(-1);
      if (!last || secret.from >= last.to) secrets.push(secret);
      else if (secret.to > last.to) secrets[secrets.length - 1] = { ...last, to: secret.to };
    }
    const pieces = secrets.map(
      (secret, i) =>
        `${text.slice(secrets[i - 1]?.to ?? 0, secret.from)}⟦${this.tokenFor(text.slice(secret.from, secret.to), secret)}⟧`,
    );
    return pieces.join("") + text.slice(secrets.at(-1)?.to ?? 0);
  }

  reveal(text: string): string {
    return text.replace(TOKEN, (_, token: string) => {
      const words = this.words.get(token);
      if (words === undefined)
        throw new ModelError("bad-reply", "The model’s reply has a masked name or amount that it was never given.");
      return words;
    });
  }

  private tokenFor(words: string, { kind, identity = words }: Secret): string {
    let token = this.tokens.get(words);
    if (!token) {
      const known = this.identities.get(identity) ?? { number: this.identities.size + 1, spellings: 0 };
      this.identities.set(identity, known);
      token = `${kind}_${known.number}${known.spellings++ ? `_${known.spellings}` : ""}`;
      this.tokens.set(words, token);
      this.words.set(token, words);
    }
    return token;
  }
}
