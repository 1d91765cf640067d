import { phrase } from "../../review/text/patterns";
import { wordsOf } from "../../template/questions/names";
import type { Kind } from "./quantities";

/** What a figure can be for. Questions, a template's fixed terms, a source and a profile are all read by these. */
export interface Topic {
  readonly title: string;
  readonly kind: Kind;
  /** The whole of a label that means it. */
  readonly label: RegExp;
  /** Words beside a figure that suggest it. The figure itself reads `FIGURE`. */
  readonly cue: RegExp;
  /** Words that rule it out. */
  readonly unless?: RegExp;
  /** A profile's figure for it is the most that its owner accepts. */
  readonly isLimit: boolean;
}

export const FIGURE = "FIGURE";

type Entry = readonly [title: string, label: string, cue: string, unless?: string];

const COVER = "(?: liability)?(?: insurance)?(?: cover(?:age)?| limit)?";
const IS = "(?: (?:is|are|will be|shall be|would be|to be|of|at|comes? to|to))*(?: \\w+)? FIGURE";
const DOCUMENT = "(?:agreement|contract|nda|lease|tenancy|deal|engagement|subscription|licen[cs]e|it)";

/** Of each kind, the first that fits is meant, so the narrower come first. */
// prettier-ignore
const ENTRIES: Record<Exclude<Kind, "number">, readonly Entry[]> = {
  period: [
    ["Ban on soliciting", "non ?solicit\\w*|no (?:poach|hire)", "solicit|non-?solicit|poach|no.hire"],
    ["Ban on competing", "non ?compet\\w*", "non-?compet|compete\\b"],
    ["Probation", "probation(?:ary)?|trial", "probation|trial period", "notice"],
    ["Time to remedy a breach", "cure|remedy|time to (?:cure|remedy)", "cure[ds]?\\b|remed(?:y|ied)\\b|(?:fix|rectify|correct) ~ breach"],
    ["Paid leave", "(?:paid )?(?:holidays?|vacation|leave|time off)(?: entitlement| allowance)?|pto", "holiday|vacation|(?:paid|annual) leave|time off|PTO\\b", "sick|parental|maternity|public|bank"],
    ["Days at home", "remote(?: work(?:ing)?)?|hybrid(?: working)?|wfh", "from home|remote|WFH\\b"],
    ["Time to answer a request for support", "(?:support )?response(?: time)?|slas?|service levels?|support", "(?:respon[ds]|answer) … (?:support|ticket|incident)|(?:support|tickets?|SLA)\\b … (?:respon[ds]|answer)|response time", "resol[uv]"],
    ["Time to return information", "(?:return|destruction)(?: or (?:return|destruction))?(?: of (?:confidential )?(?:information|materials))?", "(?:return|destr[ou]|delet)\\w* … (?:information|material|document|data|request)|(?:information|material|document|request)s?\\b … (?:return|destr[ou]|delet)"],
    ["Notice to stop renewal", "(?:non )?renewal notice", "non-?renewal|notice ~ (?:renew|not to renew)|renew … notice"],
    ["Renewal term", "(?:auto )?renewals?(?: term)?|extension", "(?:auto-?)?renew|successive|exten(?:d|sion)", "notice"],
    ["Notice to terminate", "notice(?: to terminate| of termination)?|termination(?: for convenience)?(?: notice)?", "FIGURE\\W{0,2}s? (?:\\w+ ){0,2}notice\\b(?! of (?!terminat))|notice(?: period| to terminate)?" + IS, "breach|price|increase|audit|inspect|meeting|chang|enter|access|insur"],
    ["Time to pay", "payment(?: terms?| due)?|(?:time|days) to pay|credit terms|net terms|invoices? (?:due|payable|terms)", "(?:pay|paid|payable|due|settled?)\\b … (?:within|in|net) FIGURE|payment (?:terms?|period)|FIGURE (?:payment|to pay|(?:from|of|after) ~ invoice)|net FIGURE", "refund|deposit|disput(?<!undisput)|late\\b|overdue|expenses"],
    ["Warranty", "warranty", "warrant(?:y|s|ed)\\b"],
    ["Duration of confidentiality", "confidentiality(?: term| duration)?|(?:term|duration) of confidentiality|survival", "confidential\\w* … (?:last|surviv|continu|end|expire|for FIGURE)|(?:duties|obligations)\\b … (?:last|surviv|continu|end|expire)"],
    ["Term", `(?:${DOCUMENT} |mnda )?(?:initial |minimum |fixed )?(?:term|duration|length)(?: of ${DOCUMENT})?|${DOCUMENT}`, `(?<!payment |renewal |credit )(?:term|duration)(?: of th\\w+ \\w+)?${IS}|FIGURE (?:initial |fixed |minimum )?(?:term|${DOCUMENT})\\b|(?:continue|run|last|remain in \\w+)s? (?:\\w+ )?for (?:an? (?:\\w+ )?(?:period|term) of |an initial )?FIGURE|lasts? FIGURE|(?:lets|leases|engages|appoints) … for FIGURE|initial FIGURE`, "pilot|trial|phase|offer|quote|valid|workshop"],
  ],
  money: [
    ["Professional indemnity insurance", `(?:professional(?: indemnity)?|errors and omissions|e o|pi)${COVER}`, "professional (?:indemnity|liability)|errors (?:and|&) omissions|E&O|PI (?:insurance|cover)"],
    ["Public liability insurance", `(?:public|(?:commercial )?general|cgl)${COVER}`, "(?:public|general) liability|CGL\\b"],
    ["Employer’s liability insurance", `employers?${COVER}(?<!^employers?)|workers comp\\w*${COVER}`, "employer\\W?s?\\W? liability|workers\\W? comp"],
    ["Cyber insurance", `cyber${COVER}`, "cyber"],
    ["Motor insurance", `(?:commercial )?(?:auto(?:mobile)?|motor)${COVER}`, "(?:auto(?:mobile)?|motor) (?:liability|insurance)"],
    ["Product liability insurance", `products? liability${COVER}`, "products? liability"],
    ["Insurance", "insurance(?: cover(?:age)?| limit| requirements?)?", "insur(?:ance|ed)"],
    ["Valuation cap", "(?:post money )?(?:valuation cap|cap)(?<!^cap)", "valuation cap|post-money cap|FIGURE (?:post-money|cap\\b.{0,40}SAFE)|(?:SAFE|invest\\w*)\\b … (?:FIGURE cap|cap of FIGURE)", "pre-money"],
    ["Limit on expenses", "(?:travel )?expenses?(?: limit| cap| budget)?|travel(?: budget)?", "expenses|travel", "relocat|moving|(?:plus|excluding|including) expenses"],
    ["Liability cap", "(?:general |aggregate )?(?:liability(?: cap| limit)?|cap)|(?:cap on|limit(?:ation)? o[fn]) liability", "liabil|liable", "super.?cap|data (?:breach|protection)"],
    ["Relocation allowance", "(?:relocation|moving)(?: allowance| budget| package| support| assistance| costs| expenses)?", "relocat|moving|move\\b"],
    ["Signing bonus", "(?:signing|sign on|joining) bonus", "(?:signing|sign-on|joining) bonus"],
    ["Salary", "(?:base |basic |gross |starting )*(?:salary|pay|compensation|remuneration|base)", `salary|base (?:pay|compensation)|base${IS}|FIGURE base\\b`, "bonus|commission"],
    ["Deposit", "(?:security |rent |damage )?deposit", "deposit"],
    ["Rent", "(?:base |basic )?rent(?:al)?", "rent\\b", "review|increase|late|free|parking"],
    ["Investment", "(?:purchase|investment|subscription)(?: size)?(?<!^subscription)|invested|(?:check|cheque|ticket) size", `invest(?:s|ing)? (?:\\w+ )?FIGURE|(?:investment|purchase amount)${IS}|FIGURE investment|(?:put(?:ting)?|is|are|come|coming) in (?:for )?FIGURE`, "round|total"],
    ["Fee", "(?:services? |subscription |contract |fixed |consulting )?(?:fees?|price|pricing|charges?|cost|retainer|rate)", `(?:^|(?:the|our|an?|their|your|total|fixed|flat|agreed|monthly|annual|yearly|daily|day|hourly|services?|subscription) )(?:fees?|price|charges?|retainer|rate)\\b(?: for (?:the|our) \\w+)?${IS}|(?:charge|pay|pays|bill|cost|costs)(?: \\w+){0,3} FIGURE|FIGURE (?:a|per) (?:month|year|annum|day|hour)`, "set-?up|onboarding|late\\b|cancel|terminat|additional|extra|overage|optional|per (?:user|seat)|sav(?:e|ing)|revenue|turnover|budget"],
  ],
  percent: [
    ["Interest on late payment", "(?:late(?: payment)? |default )?interest(?: rate| on (?:late payments?|overdue \\w+))?|late payments?", "interest\\b|late pay|overdue", "ownership|equity"],
    ["Bonus", "(?:target |performance )?bonus(?: target| percentage| opportunity)?", "bonus"],
    ["Commission", "commission(?: rate)?", "commission"],
    ["Discount", "discount", "discount\\b(?! rate)"],
    ["Availability", "uptime|availability", "uptime|availability"],
  ],
  date: [
    ["Date for a reply", "(?:reply|respond|response|accept|acceptance|sign)(?: by)?(?: date| deadline)?(?<!^sign date)|offer (?:expir\\w+|deadline|valid until)(?: date)?", "(?:reply|respond|accept|answer|return it|hear back)\\b ~ by FIGURE|offer ~ (?:expires?|lapses?|open until|valid until)"],
    ["Effective date", "effective(?: date| from)?", "effective(?: date| as of| from| on)?" + IS + "|FIGURE \\W*the \\W?effective date|takes? effect"],
    ["Start date", "(?:(?:services?|contract|employment|lease|term|project) )?(?:start(?:s|ing)?|commencement|commences|kick ?off|go live|joining)(?: date| on)?|first day|date of (?:commencement|joining)", `(?:start|commenc|begin|kick|join)\\w*(?:.off)?(?: date| work| us)?(?: on| from| is| will be| of)*(?: \\w+day,?)?(?: the)? FIGURE|first day${IS}|FIGURE start|(?:join|start)\\w* (?:us )?as ~ on FIGURE|(?:year|month)s? from FIGURE`, "vesting|phase|pilot|trial"],
    ["End date", "(?:(?:contract|lease|term) )?(?:end|expiry|expiration)(?: date)?|ends|expires", "(?:end|expir)\\w*(?: date)?(?: on| is| will be)* FIGURE|(?:runs?|continues?) (?:until|through) FIGURE", "offer|quote|proposal|year end"],
    ["Date of the agreement", `(?:${DOCUMENT}|letter|signing|signature) date|date of (?:this )?(?:${DOCUMENT}|letter|safe|signing)`, `(?:this|the) (?:\\w+ ){0,3}(?:${DOCUMENT}|letter|safe)\\b ~ (?:dated|made|entered into)(?: as of| on)? FIGURE|date (?:the \\w+|it) FIGURE`],
  ],
};

const TOPICS = Object.entries(ENTRIES).flatMap(([kind, entries]) =>
  entries.map(([title, label, cue, unless]): Topic => ({
    title,
    kind: kind as Kind,
    label: new RegExp(`^(?:${label})$`),
    cue: phrase(cue),
    unless: unless === undefined ? undefined : phrase(unless),
    isLimit: /insurance|Liability cap|Limit on/i.test(title),
  })),
);

/** Topics that a source may well use for each other. */
const KINDRED = [
  ["Effective date", "Start date"],
  ["Effective date", "Date of the agreement"],
  ["Duration of confidentiality", "Term"],
];

const UNTELLING =
  /\b(?:the|agreed|proposed|total|amount|period|max(?:imum)?|min|required|hourly|daily|day(?= rate)|weekly|monthly|quarterly|annual|yearly|per \w+|(?:in )?(?:days|weeks|months|years|hours)(?! to)|gbp|usd|eur|value|custom)\b/g;

export function topicTitled(title: string): Topic {
  return TOPICS.find((topic) => topic.title === title)!;
}

/** The topic that `label` means, and nothing more or less. */
export function topicNamed(label: string, kind?: Kind): Topic | undefined {
  const plain = wordsOf(label.replace(/\([^()]*\)/g, "").replaceAll("&", " and "))
    .join(" ")
    .toLowerCase()
    .replace(UNTELLING, "")
    .replace(/ +/g, " ")
    .trim();
  return TOPICS.find((topic) => (kind ?? topic.kind) === topic.kind && topic.label.test(plain));
}

/** The topic of the figure that stands as `FIGURE` in `text`. */
export function topicIn(text: string, kind: Kind): Topic | undefined {
  return TOPICS.find((topic) => topic.kind === kind && topic.cue.test(text) && !topic.unless?.test(text));
}

export function areKindredTopics(a: Topic, b: Topic): boolean {
  return a !== b && KINDRED.some((titles) => titles.includes(a.title) && titles.includes(b.title));
}
