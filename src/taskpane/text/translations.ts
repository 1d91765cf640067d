/** Importing this teaches `t` and `said` German and French. A pane in English never fetches it. */
import { CATALOGUE } from "./catalogue";
import { ENGINE, PHRASES } from "./catalogue/engine";
import type { Section } from "./language";
import { learn, translatorOf } from "./said";
import { setCatalogue } from "./t";

setCatalogue(CATALOGUE);

// Of the other sections only whole sentences count: a heading in a document may well read like a button.
const messages = Object.entries<Section[string]>({ ...CATALOGUE, ...ENGINE }).filter(
  ([english]) => Object.hasOwn(ENGINE, english) || /[.?]$|\. \{\d\}$/.test(english),
);
learn(Object.fromEntries(messages), { "~": translatorOf(PHRASES) });
