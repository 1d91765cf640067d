/** Only the Review tab imports this, and `said` knows the messages of src/review from then on. */
import { PLACES } from "./catalogue/engine";
import {
  LIMITS,
  REVIEW_ENGINE,
  REVIEW_PHRASES,
  REVIEW_PLACES,
  REVIEW_TITLES,
  RULE_FAULTS,
} from "./catalogue/review-engine";
import { inLanguage, language, type Section } from "./language";
import { learn, translatorOf } from "./said";

const TITLES: Section = REVIEW_TITLES;
const place = translatorOf({ ...PLACES, ...REVIEW_PLACES });
const bounds = translatorOf(LIMITS);

/** A rule's title, a key term's name or a clause type. `said` leaves these alone, since a template may have the same. */
export function saidTitle(title: string): string {
  return Object.hasOwn(TITLES, title) ? inLanguage(title, TITLES[title]!, []) : title;
}

/** One place or several. `Schedule 1` stays, as the name under which the reader will find it in the contract. */
export function saidPlace(places: string): string {
  return places
    .split(", ")
    .map((each) => place(each) ?? each)
    .join(", ");
}

function saidLimit(limit: string): string {
  return bounds(limit) ?? new Intl.ListFormat(language(), { type: "disjunction" }).format(limit.split(" or "));
}

const capital = (text: string): string => text[0]!.toUpperCase() + text.slice(1);
const faultsAlone: Section = Object.fromEntries(
  Object.entries(RULE_FAULTS).map(([english, [german, french]]) => [
    capital(english),
    [capital(german), capital(french)],
  ]),
);

// `@{0}` is one or more places, `<{0}` a playbook's limit, and `^{0}` one of the review's phrases or a rule's fault.
learn(
  { ...REVIEW_ENGINE, ...faultsAlone },
  { "@": saidPlace, "<": saidLimit, "^": translatorOf({ ...REVIEW_PHRASES, ...RULE_FAULTS }) },
);
