import { z } from "zod";
import { batchesOf } from "../../ai/chunks";
import type { Model } from "../../ai/model";
import { quoteFinder } from "../../ai/quotes";
import { oneLine } from "../../document/text";
import { isGeneric, labelOf, looseKey, wordsOf } from "../../template/questions/names";
import { FILL_VERB } from "../../template/vocabulary";

const PLACEHOLDER =
  /(?<!\[)\[+[^[\]\n]*\]+|(?<!\{)\{+[^{}\n]*\}+|(?<!<)<+\p{L}[^<>@\n]{0,60}>+|_{3,}|\b(?:TB[ACD]|X{3,}(?:[.,]X+)*)\b|\((?:[Ii]nsert|[Ss]pecify|[Ee]nter|INSERT)\b[^()\n]*\)/gu;

const INSTRUCTIONS = `A contract was drafted from the request, and these placeholders are left in it. Answer for each, under its "id".
If the request gives what belongs there, "value" is those words, copied exactly from the request. If it does not, "value" is null: never guess.
"label" names what belongs there in a few words, and whose it is, such as "Tenant address". Placeholders for the same thing have the same label.`;

const REPLY = z.object({
  placeholders: z.array(z.object({ id: z.string(), value: z.string().nullable(), label: z.string() })),
});

const MOST_ROUNDS = 2;
const AROUND = 120;

interface Gap {
  readonly id: string;
  readonly placeholder: string;
  readonly before: string;
  readonly after: string;
}

export interface Settled {
  readonly texts: string[];
  /** Values that the model gave, and the description does not. */
  readonly dropped: number;
}

/**
 * Texts without a model's placeholders. It is asked about them at most twice, and may fill one only with words of the
 * description. Each that is left becomes a blank which the questionnaire is sure to find.
 */
export async function settled(model: Model, description: string, texts: readonly string[]): Promise<Settled> {
  const gaps = new Map<string, Gap>();
  const eachGap = (put: (gap: Gap) => string): string[] =>
    texts.map((text, i) =>
      text.replace(PLACEHOLDER, (placeholder, at: number) => {
        const name = nameOf(placeholder);
        // `[Address]` may be anyone's.
        const key = name && !isGeneric(name) ? looseKey(name) : `${i} ${at}`;
        const end = at + placeholder.length;
        const around = { before: text.slice(Math.max(0, at - AROUND), at), after: text.slice(end, end + AROUND) };
        if (!gaps.has(key)) gaps.set(key, { id: `p${gaps.size + 1}`, placeholder, ...around });
        return put(gaps.get(key)!);
      }),
    );
  eachGap(({ placeholder }) => placeholder);

  const find = quoteFinder(description);
  const values = new Map<Gap, string | null>();
  const labels = new Map<Gap, string | undefined>();
  let dropped = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const open = [...gaps.values()].filter((gap) => !values.has(gap));
    for (const batch of batchesOf(open, (gap) => JSON.stringify(gap).length, model.room - description.length)) {
      const { placeholders } = await model.run({
        name: "fill_placeholders",
        instructions: INSTRUCTIONS,
        request: description,
        material: { placeholders: batch.map((gap) => ({ ...gap })) },
        reply: REPLY,
      });
      for (const { id, value, label } of placeholders) {
        const gap = batch.find((each) => each.id === id);
        const [found] = value ? find(value) : [];
        const words = found && oneLine(description.slice(found.from, found.to));
        if (gap) labels.set(gap, nameOf(label));
        if (!gap || (value && !words)) dropped++;
        else values.set(gap, words && !words.match(PLACEHOLDER) ? words : null);
      }
    }
  }
  const filled = eachGap((gap) => {
    const name = labels.get(gap) ?? nameOf(gap.placeholder);
    return values.get(gap) ?? (name ? `[insert ${name}]` : "[____]");
  });
  // `$[Fee]` with `$500`, and `[Notice] days` with `30 days`.
  const once = (text: string): string =>
    text.replace(/(\p{Sc})\1(?=\d)|(%)%|\b((?:day|week|month|year)s?) \3\b/gu, "$1$2$3");
  return { texts: filled.map(once), dropped };
}

/** What a placeholder or a label calls its blank, in words that a bracket cannot be misread by. */
function nameOf(text: string): string | undefined {
  const bare = text.replace(/^[[{<(\s]+|(?<![\]}>)\s])[\]}>)\s]+$/g, "").replace(FILL_VERB, "");
  const words = (/\s/.test(bare) ? (bare.match(/[\p{L}\p{N}][\p{L}\p{N}'’-]*/gu) ?? []) : wordsOf(bare))
    .filter((word) => word !== "shall")
    .slice(0, 7)
    .join(" ");
  return /\p{L}{2}/u.test(words) && !/^(?:tb[acd]|[x ]+)$/i.test(words) ? labelOf(words) : undefined;
}
