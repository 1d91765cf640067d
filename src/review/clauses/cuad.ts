import { type Cue, phrase } from "../text/patterns";

const NOT = phrase("not\\b|no\\b|neither|nor\\b|refrain|prohibit|never");
const LICENCE = phrase("(?:sub-?)?licen[cs]|right to use");
const GRANT = phrase("grant|shall have ~ (?:right|licen)");
const IP = phrase(
  "intellectual property|invention|patent|copyright|work product|trademark|marks|ip\\b|know-how|improvement|deliverable|technology|works?\\b|title and interest",
);
const LIMIT = phrase(
  "(?:in no event|under no circumstance|not be|neither|no party|nor) … (?:liable|liability|responsible)",
  "liability … (?:exceed|limited to|cap)",
  "(?:consequential|punitive) ~ damages|limitations? (?:of|on) liability|(?:limit|exclude)s? ~ liability",
);

/** CUAD's categories, each with wording that suggests it. A cue is one feature among many, never a verdict. */
export const CUAD: Readonly<Record<string, Cue>> = {
  "Expiration Date": [
    phrase(
      "(?:agreement|term) … (?:continue|remain|expire|terminate|end|shall be|in effect|in force) … (?:years?|months?|until|anniversary|(?:19|20)\\d\\d|perpetu)",
    ),
  ],
  "Renewal Term": [
    phrase("renew|exten[ds]"),
    phrase(
      "(?:successive|additional|further|consecutive|another|subsequent) ~ (?:year|month|term|period)|automatic|year.to.year",
    ),
  ],
  "Notice Period To Terminate Renewal": [
    phrase("renew|exten[ds]|year.to.year"),
    phrase("(?:days|months|year) … (?:prior|before|advance)"),
    phrase("noti[cf]"),
  ],
  "Governing Law": [phrase("(?:governed|construed|interpreted) … laws?\\b|laws? of … (?:govern|apply)")],
  "Most Favored Nation": [
    phrase(
      "most.favou?red|(?:more|less|as) favou?rable … (?:other|third|any)|(?:lower|lowest|better|best) (?:price|rate|terms)|(?:other|third) … (?:more|less) favou?rable",
    ),
  ],
  "Competitive Restriction Exception": [
    phrase("notwithstanding|nothing|except|not (?:apply|prohibit|prevent|restrict|preclude|be deemed)"),
    phrase("compet(?!ent)|exclusivity|solicit"),
  ],
  "Non-Compete": [NOT, phrase("compet(?!ent)")],
  Exclusivity: [
    phrase(
      "(?<!non.)exclusiv(?:e|ely|ity)\\b(?! (?:remed|jurisd|propert|of\\b|venue|owner))|sole (?:supplier|provider|distributor|source)|all ~ requirements (?:of|for)",
    ),
  ],
  "No-Solicit Of Customers": [
    NOT,
    phrase("(?:solicit|divert|entice|induce|interfere|call on) … (?:customer|client|supplier|subscriber|user)"),
  ],
  "No-Solicit Of Employees": [
    NOT,
    phrase("(?:solicit|hire|recruit|entice|induce|employ\\b) … (?:employ|personnel|staff)"),
  ],
  "Non-Disparagement": [
    phrase(
      "disparag|derogator|defam|tarnish|disrepute|(?:harm|injur|damag|detriment|reflect|impair) … (?:reputation|goodwill|good name)",
    ),
  ],
  "Termination For Convenience": [
    phrase("terminat|cancel"),
    phrase(
      "without cause|for convenience|(?:any|no) reason|at any time|may ~ terminat … (?:days|months)\\W{0,3} ~ notice",
    ),
  ],
  "Rofr/Rofo/Rofn": [
    phrase(
      "first (?:refusal|offer|negotiat|right|opportunit)|rof[ron]\\b|option to (?:purchase|acquire|obtain|licen|negotiate)|right to match|exercise ~ option",
    ),
  ],
  "Change Of Control": [
    phrase("change (?:of|in) ~ (?:control|ownership)|merge|substantially all"),
    phrase("terminat|consent|noti[cf]|approv"),
  ],
  "Anti-Assignment": [phrase("assign|transfer"), phrase("without … (?:consent|approval)|void|not ~ assign")],
  "Revenue/Profit Sharing": [
    phrase(
      "(?:percent|\\d%|share|royalt|split) … (?:revenue|profit|net sales|gross|proceeds|receipts)|(?:revenue|profit)s?.shar",
    ),
  ],
  "Price Restrictions": [
    phrase("(?:price|fee|rate)s?\\b … (?:increas|rais|fixed)|increase … (?:price|fee|rate)"),
    phrase("not\\b|no\\b|limited|exceed"),
  ],
  "Minimum Commitment": [
    phrase("minimum|at least|not? less than|shortfall"),
    phrase("purchas|order|quantit|volume|sales|units|impression|guarantee|royalt|commit"),
  ],
  "Volume Restriction": [
    phrase("up to|not? (?:to )?exceed|maximum|more than|in excess of|limited to"),
    phrase("hours|units|users|copies|appearances|days per|per (?:year|month|day)|volume|quantit|capacity|number of"),
  ],
  "Ip Ownership Assignment": [
    IP,
    phrase(
      "hereby ~ assign|(?:shall|agrees? to) ~ assign|made.for.hire|(?:shall|become) ~ (?:property of|owned|vest|belong)|shall ~ own\\b",
    ),
  ],
  "Joint Ip Ownership": [
    phrase("joint(?:ly)? ~ (?:own|invention|patent|ip\\b|intellectual|propert)|co-own|owned jointly|undivided"),
  ],
  "License Grant": [GRANT, LICENCE],
  "Non-Transferable License": [
    LICENCE,
    phrase("non-? ?(?:transfer|assign|sublicen)|not ~ (?:sub-?licen|transfer)|no right to sub"),
  ],
  "Affiliate License-Licensor": [
    LICENCE,
    phrase("(?:affiliates|subsidiaries) ~ (?:hereby|to) grant|behalf of ~ affiliates"),
  ],
  "Affiliate License-Licensee": [LICENCE, phrase("(?:grant|sub-?licen) … (?:affiliate|subsidiar)")],
  "Unlimited/All-You-Can-Eat-License": [phrase("unlimited|enterprise.wide|any number of")],
  "Irrevocable Or Perpetual License": [LICENCE, phrase("irrevocabl|perpetu")],
  "Source Code Escrow": [phrase("escrow|deposit"), phrase("source|software|materials")],
  "Post-Termination Services": [
    phrase("(?:upon|after|following|event of|on) ~ (?:terminat|expir)|sell-off|wind.down|transition"),
    phrase("continu|transition|sell|assist|transfer|purchase|period|complete|cooperat"),
  ],
  "Audit Rights": [
    phrase("audit\\b|audits|inspect|examin|access"),
    phrase("books|records|facilit|premises|business hours|right to audit"),
  ],
  "Uncapped Liability": [
    LIMIT,
    phrase("except|exclud|not apply|nothing|other than|unlimited"),
    phrase("indemn|negligen|misconduct|confiden|fraud|death|section|breach"),
  ],
  "Cap On Liability": [LIMIT],
  "Liquidated Damages": [
    phrase("liquidated|(?:termination|cancellation|break-?up) (?:fee|charge|payment)|as a penalty"),
  ],
  "Warranty Duration": [
    phrase("warrant|defect|non-?conform"),
    phrase("(?:days|months|years?) (?:from|after|following|of)|warranty period|period of"),
  ],
  Insurance: [phrase("insurance|insured|insurer")],
  "Covenant Not To Sue": [
    NOT,
    phrase(
      "(?:contest|challeng|attack|dispute|oppose) … (?:validity|ownership|title|rights?\\b|marks)|not to sue|(?:institute|bring|assert) ~ (?:against|any (?:claim|action|suit))",
    ),
  ],
  "Third Party Beneficiary": [phrase("(?:intended|express|are|is an?|be an?|be|deemed) ~ third.party beneficiar")],
};
