import { type Contract, type Rated, rated } from "../contract";
import type { Sentence } from "../text/sentences";
import { datesIn } from "./dates";
import { type Name, nameKey, namesIn } from "./names";
import type { Signatory } from "./signatories";

export interface Party extends Rated {
  readonly name: string;
  /** What the contract calls it: `Supplier`. */
  readonly role?: string;
}

/** The parties are introduced within so many characters of the start, not counting a table of contents. */
const OPENING = 6000;
const INTRODUCES = /\b(?:between|among(?:st)?)\b|^parties\b|\b(?:entered into|made|executed)\b[^.]{0,60}\bby\b/i;
const ENDS_OPENING =
  /^(?:whereas|recitals?|background|witnesseth|w i t n|now,? therefore|the parties|it is agreed|agreed terms|in consideration)/i;
const LABEL =
  /\((?:[^()"]{0,90})"([^"]{1,40}?)[,.]? ?(?:"|'')|\((?:hereinafter|hereafter|the)\b[^()"]{0,30}?(\p{Lu}[\p{L} ]{1,30})\)|^ ?\((\p{Lu}[\p{L} ]{2,25})\)|^ "(\p{Lu}[\p{L} ]{2,25})"|\b(?:hereinafter|referred to as|called)\b[^()"]{0,30}"([^"]{1,40}?)[,.]?"/u;
const NOT_A_ROLE =
  /\b(?:agreement|date|part(?:y|ies)$(?<!(?:ing|other|first|second) party)|transaction|information|material|purpose|plan|act|merger|business|nda|term|board|stock|rules|representatives)s?\b/i;
const NOT_A_PARTY =
  /^(?:the )?(?:(?:\w+ and |parent )?company|distributor|vendor|client|x+|corporation|employee|employer|executive|recipient|consultant|contractor|customer|supplier|provider|buyer|seller|purchaser|investor|director|participant|licens[eo]{1,2}r?|(?:receiving|disclosing)(?: party)?|undersigned)$|\b(?:street|avenue|road|drive|boulevard|suite|floor|state|commonwealth|date|section|act|plan|information|agreements?|president|officer|counsel|exchange$|board|january|february|march|july|september|october|november|december)\b/i;
const STARTS_PARTY =
  /(?:\b(?:between|among|amongst|and|by|with|of|to|parties|I,)\W{0,2}|[);] ?,?|\(\w{1,3}\)|^) ?(?:(?:mr|ms|mrs|dr)\.? |the )?$/i;
const DESCRIBED =
  /^ ?,? ?\(?(?:an? (?:[\w.-]+ ){0,4}(?:corporation|company|partnership|individual|bank|association|trust|resident)|incorporated|registered|having|with (?:its|offices|a place|an address)|whose|residing|individually|located)/i;

export function partiesOf(contract: Contract, signatories: readonly Signatory[]): Party[] {
  const body = contract.sentences.filter(({ block }) => !block.story);
  const opening = body.filter(({ from }) => from < body[0]!.from + OPENING);
  const parties = new Map<string, Party>();
  const known = (name: string): boolean =>
    [...parties.keys()].some((key) => key.startsWith(nameKey(name)) || nameKey(name).startsWith(key));
  const add = (party: Party): void => {
    if (!known(party.name)) parties.set(nameKey(party.name), party);
  };
  const take = (sentence: Sentence, listed: boolean): void => {
    for (const { name, role } of introduced(sentence.text, listed))
      add({ name, role, ...rated(contract, sentence, listed && role ? 0.9 : 0.7) });
  };

  const starts = opening.filter(
    ({ text, from }) =>
      INTRODUCES.test(text) &&
      !/^whereas|\b(?:supersede|that certain)/i.test(text.split(INTRODUCES)[0]!) &&
      (from < body[0]!.from + 1500 || /^(?:\W{0,2}this\b|between|parties|by and)/i.test(text)),
  );
  for (const start of starts.slice(0, 3)) {
    const first = opening.indexOf(start);
    for (const [i, sentence] of opening.slice(first, first + 8).entries()) {
      if (
        i &&
        (ENDS_OPENING.test(sentence.text) ||
          (parties.size > 1 && !/^and\b/i.test(sentence.text) && !sentence.labels[0]?.startsWith("(")))
      )
        break;
      if (i && /\.$/.test(opening[first + i - 1]!.text) && sentence.text.length > 250) break;
      take(sentence, true);
    }
    if (parties.size) break;
  }
  if (!parties.size)
    for (const sentence of opening)
      if (parties.size < 2 && sentence.from < opening[0]!.from + 1800) take(sentence, false);
  if (parties.size < 2) {
    const addressee = addresseeOf(contract, opening, (name) => !known(name));
    if (addressee) add(addressee);
  }
  // A letter, or a form with a blank, may name a party only where it signs.
  const individual = opening.some(({ text }) => /\b(?:Employee|Executive|I|[Yy]ou|individual)\b/.test(text));
  for (const signatory of signatories) {
    const name = signatory.party ?? (signatory.personal && individual ? signatory.name : undefined);
    if (name && parties.size < 2 && !NOT_A_PARTY.test(name)) add({ name, ...rated(contract, signatory, 0.6) });
  }
  if (![...parties.values()].some(({ name }) => namesIn(name)[0]?.company) && parties.size < 2) {
    const [first] = opening.flatMap((sentence) =>
      companiesIn(sentence).map((name) => ({ name, ...rated(contract, sentence, 0.5) })),
    );
    if (first) add(first);
  }
  return [...parties.values()];
}

function companiesIn({ text }: Sentence): string[] {
  return namesIn(text)
    .filter(
      (name) =>
        name.company &&
        !NOT_A_PARTY.test(name.text) &&
        !/\ban? $/i.test(text.slice(Math.max(0, name.from - 4), name.from)),
    )
    .map((name) => name.text);
}

/** In a letter, the first company between the date and the greeting, or else the person who is greeted. */
function addresseeOf(
  contract: Contract,
  opening: readonly Sentence[],
  isNew: (name: string) => boolean,
): Party | undefined {
  const greeting = opening
    .slice(0, 40)
    .findIndex(({ text }) => /^(?:dear |ladies and gentlemen|gentlemen)/i.test(text));
  const head = opening.slice(0, Math.max(0, greeting));
  const lines = head.slice(head.findIndex(({ text }) => datesIn(text).length > 0) + 1);
  const greeted = /^dear (?:\w{2,3}\. )?(\p{L}+)/iu.exec(opening[greeting]?.text ?? "")?.[1];
  const found = [
    ...lines.flatMap((line) => companiesIn(line).map((name) => ({ name, line }))),
    ...lines
      .filter(({ text }) => !/^att(?:n|ention)/i.test(text))
      .flatMap((line) =>
        namesIn(line.text).flatMap(({ text }) =>
          greeted && text.includes(" ") && text.includes(greeted) ? { name: text, line } : [],
        ),
      ),
  ].find(({ name }) => isNew(name));
  return found && { name: found.name, ...rated(contract, found.line, 0.65) };
}

/** `listed`: the sentence lists the parties, so less is asked of a name in it. */
function introduced(text: string, listed: boolean): Pick<Party, "name" | "role">[] {
  const start = listed ? Math.max(0, text.search(/\b(?:between|among)/i)) : 0;
  const names = namesIn(text).filter(
    (name) => name.from >= start && !NOT_A_PARTY.test(name.text) && !bracketed(text, name),
  );
  const parties: Pick<Party, "name" | "role">[] = [];
  let taken = 0;
  for (const name of names) {
    const lead = text.slice(Math.max(0, name.from - 24), name.from);
    const rest = text.slice(name.to, name.to + 420);
    if (
      /\ban? $/i.test(lead) ||
      /\b(?:subsidiar(?:y|ies)|affiliate|division|laws|State|formerly|as|k\/a|b\/a),? (?:of )?(?:the )?$/i.test(lead)
    )
      continue;
    const next = names.find(
      (other) => other.from > name.to && other.company && /\band $/.test(text.slice(other.from - 5, other.from)),
    );
    const label = LABEL.exec(rest.slice(0, next ? next.from - name.to : undefined));
    const called = label?.slice(1).find(Boolean)?.trim();
    const role = called && !NOT_A_ROLE.test(called) ? called.replace(/^the /i, "") : undefined;
    const opens = STARTS_PARTY.test(lead);
    const adjoins = role !== undefined && label!.index < 3;
    const several = name.text.includes(" ");
    const firm = /\b(?:between|among|and|I,) (?:(?:mr|ms|mrs|dr)\.? )?$/i.test(lead);
    const sure = name.company
      ? listed
        ? opens || name.from >= taken
        : role !== undefined || DESCRIBED.test(rest)
      : name.from >= taken &&
        opens &&
        (((several || firm) && DESCRIBED.test(rest)) ||
          (adjoins && (listed || several)) ||
          (listed &&
            firm &&
            several &&
            (role !== undefined || (/\b(?:between|among)\b/.test(text) && /^(?:[.,]| and |$)/.test(rest)))));
    if (!sure || name.from < taken) continue;
    parties.push({ name: name.text, role });
    taken = name.to + (role ? label!.index + label![0].length - 1 : 0);
  }
  return parties;
}

function bracketed(text: string, { from }: Name): boolean {
  const lead = text.slice(Math.max(0, from - 150), from);
  return (
    lead.lastIndexOf("(") > lead.lastIndexOf(")") ||
    lead.lastIndexOf("[") > lead.lastIndexOf("]") ||
    /\S?(?<!\S)"$/.test(lead)
  );
}
