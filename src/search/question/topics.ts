import type { TermName } from "../../review/terms/key-terms";
import { type Cue, phrase } from "../../review/text/patterns";

/** Something that people often ask, and how the passage that answers it is known. */
export interface Topic {
  /** Types of clause, as review finds them. */
  readonly types?: readonly string[];
  /** Points of the NDA checklist. */
  readonly points?: readonly string[];
  readonly term?: TermName | "parties" | "signatories" | "title";
  readonly heading?: RegExp;
  readonly wording?: Cue;
  /** The wording counts only in the contract's opening. */
  readonly opening?: boolean;
  /** Topics that are cases of this one. */
  readonly narrower?: readonly string[];
}

const typed = (...types: string[]): Topic => ({ types });
const headed = (type: string, heading: string, term?: TermName): Topic => ({
  types: [type],
  heading: phrase(heading),
  term,
});
const worded = (heading: string, ...wording: string[]): Topic => ({
  heading: phrase(heading),
  wording: wording.map((each) => phrase(each)),
});

const ENDS = "terminat|cancel|end (?:this|the|it)\\b";
const AMOUNT = /[$£€¥₹] ?[\d[_●]|\b(?:USD|GBP|EUR|Rs|INR)\b|\b(?:dollars|pounds|euros|rupees)\b/i;

export const TOPICS: Readonly<Record<string, Topic>> = {
  title: { term: "title" },
  parties: {
    term: "parties",
    opening: true,
    wording: [
      phrase(
        "between\\b|among\\b|an? ~ (?:corporation|company) ~ (?:incorporated|organi[sz]ed|registered|with|having|\\()|hereinafter (?:called|referred)",
      ),
    ],
  },
  signatories: { term: "signatories" },
  agreementDate: {
    term: "effectiveDate",
    opening: true,
    wording: [phrase("(?:made|entered|dated?|executed|as of)\\b ~ (?:day of|(?:19|20)[\\d_[]{2}|\\d/\\d)|is dated")],
  },
  effectiveDate: {
    term: "effectiveDate",
    wording: [
      phrase(
        '(?:effective|commencement|start) date(?:"|:| means| shall| is|$)',
        "(?:agreement|term|lease|contract) ~ (?:commenc|begin|start|(?:becomes?|be|is) effective|takes? effect|into (?:force|effect))",
        "(?:starting|commencing) on",
      ),
    ],
  },
  expiry: {
    ...headed("Expiration Date", "^(?:initial )?term\\b(?! sheet)|duration", "term"),
    wording: [
      phrase(
        "(?:agreement|contract|lease|tenancy|term) ~ (?:expires?|ends?|continues?|runs?|lasts?|remains? in \\w+) (?:on|for|until)\\b|(?:for|is) (?:a|the) (?:fixed )?term of \\S+ (?:\\S+ )?(?:years|months)",
      ),
    ],
  },
  renewal: {
    ...headed("Renewal Term", "renewal", "renewalTerm"),
    wording: [
      phrase(
        "(?:may|can|option to|right to|automatically) (?:\\w+ )?(?:renew|extend)s? (?:th(?:e|is) )?(?:agreement|contract|lease|term|for)\\b|(?:agreement|contract|lease|term) ~ (?:be (?:renewed|extended)|renews)",
      ),
    ],
  },
  renewalNotice: { types: ["Notice Period To Terminate Renewal"], term: "renewalNotice" },
  governingLaw: headed("Governing Law", "(?:governing|applicable|choice of) law$|governing law", "governingLaw"),
  mostFavoured: headed("Most Favored Nation", "most.favou?red"),
  competitionException: typed("Competitive Restriction Exception"),
  nonCompete: {
    ...headed("Non-Compete", "non-? ?compet|not to compete"),
    wording: [
      phrase("(?:shall|will|must|agrees?) not\\b … (?:compete\\b|competes|competing|competitive with|in competition)"),
    ],
  },
  exclusivity: headed("Exclusivity", "(?<!non.)exclusivity"),
  solicitCustomers: typed("No-Solicit Of Customers"),
  solicitEmployees: {
    ...headed("No-Solicit Of Employees", "no.hire|solicitation of (?:employees|personnel|staff)"),
    wording: [phrase("(?:not|neither)\\b … (?:solicit|entice|poach|recruit) … (?:employee|staff|personnel)")],
  },
  disparagement: headed("Non-Disparagement", "disparag"),
  convenience: {
    ...headed("Termination For Convenience", "for convenience|without (?:cause|a reason)|at.will", "terminationNotice"),
    wording: [
      phrase(
        "(?:may|can|right to) (?:terminate|end|cancel) … (?:without (?:a |any |giving a )?(?:cause|reason)|for (?:any reason|convenience))",
      ),
    ],
  },
  firstRefusal: headed("Rofr/Rofo/Rofn", "first (?:refusal|offer|negotiation)"),
  changeOfControl: headed("Change Of Control", "change (?:of|in) control"),
  assignment: {
    ...headed("Anti-Assignment", "^(?:no |non-?)?assign(?:ment|ability)s?$"),
    wording: [phrase("(?:not|neither ~) (?:be )?(?:assign|sub-?let) … (?:consent|approval)")],
  },
  revenueShare: headed("Revenue/Profit Sharing", "(?:revenue|profit).shar"),
  priceChanges: {
    ...headed("Price Restrictions", "(?:price|fee|rent) (?:increase|adjustment|change|review)"),
    wording: [
      phrase(
        "(?:prices?|fees?|rent|charges) (?:shall|will|may) (?:not )?(?:be )?(?:increase|rise|adjusted|reviewed)|may (?:increase|raise|adjust) ~ (?:price|fee|rent|charges)",
      ),
    ],
  },
  minimum: headed("Minimum Commitment", "minimum (?:purchase|order|commit|quantit|volume|sales)"),
  volume: typed("Volume Restriction"),
  ipOwnership: {
    ...headed("Ip Ownership Assignment", "work product|(?:ownership|assignment) of (?:invention|deliverable|work)"),
    wording: [
      phrase(
        "(?:iprs?|intellectual property|inventions|work product|deliverables) ~ (?:created|developed|made|arising) … (?:owned by|belong|vests?\\b|property of)|assigns to ~ all (?:its )?rights?\\b",
      ),
    ],
  },
  jointIp: typed("Joint Ip Ownership"),
  licence: {
    ...headed("License Grant", "licen[cs]e grant|grant of licen"),
    narrower: ["licenceTransfer", "licensorAffiliates", "licenseeAffiliates", "unlimitedLicence", "perpetualLicence"],
  },
  licenceTransfer: typed("Non-Transferable License"),
  licensorAffiliates: typed("Affiliate License-Licensor"),
  licenseeAffiliates: typed("Affiliate License-Licensee"),
  unlimitedLicence: typed("Unlimited/All-You-Can-Eat-License"),
  perpetualLicence: typed("Irrevocable Or Perpetual License"),
  escrow: typed("Source Code Escrow"),
  afterTermination: headed(
    "Post-Termination Services",
    "(?:effects?|consequences) of (?:terminat|expir)|post.termination",
  ),
  audit: { ...headed("Audit Rights", "audits?\\b"), wording: [phrase("(?:may|right to|allow|permit) ~ audit")] },
  uncapped: typed("Uncapped Liability"),
  cap: headed("Cap On Liability", "limit\\w* (?:of|on) liabilit|liability cap", "liabilityCap"),
  liquidatedDamages: headed("Liquidated Damages", "liquidated damages|termination fee"),
  warrantyPeriod: headed("Warranty Duration", "warranty period"),
  insurance: {
    ...headed("Insurance", "^insurance"),
    wording: [phrase("(?:maintain|carry|obtain|take out) ~ insurance|keep ~ insured")],
  },
  notToSue: headed("Covenant Not To Sue", "not to sue|no.(?:challenge|contest)"),
  beneficiaries: {
    ...worded("third.party (?:beneficiar|rights)|rights of third", "third.party beneficiar|rights of third parties"),
    types: ["Third Party Beneficiary"],
  },

  confidentiality: typed("Confidentiality"),
  indemnity: typed("Indemnity"),
  termination: {
    ...typed("Termination"),
    narrower: ["convenience", "forCause", "insolvency", "changeOfControl", "afterTermination", "liquidatedDamages"],
  },
  payment: {
    ...worded("payment|invoic", "pay|paid|due\\b", "within|in advance|in arrears|on or before|later than|net \\d"),
    term: "paymentTerm",
  },
  intellectualProperty: typed("Intellectual Property"),
  warranties: typed("Warranties"),
  dataProtection: typed("Data Protection"),
  disputes: typed("Disputes"),
  forceMajeure: typed("Force Majeure"),
  notices: typed("Notices"),
  entireAgreement: typed("Entire Agreement"),
  severability: typed("Severability"),
  waiver: typed("Waiver"),
  amendment: typed("Amendment"),

  price: {
    heading: phrase("^(?:fees?|prices?|pricing|charges|compensation|rent|consideration|purchase price)\\b"),
    wording: [phrase("fees?\\b|price|charges|rent\\b|salary|sum of|shall pay"), AMOUNT],
  },
  latePayment: worded(
    "late (?:payment|fee|charge)|overdue|^interest$",
    "interest\\b|late (?:payment )?(?:fee|charge)",
    "late\\b|arrears|overdue|past.due|not paid|unpaid|when due|due date|delay|fails? to (?:pay|make)",
  ),
  forCause: worded("for (?:cause|breach|default)|events? of default", ENDS, "breach|default"),
  insolvency: worded(
    "insolven|bankrupt",
    "insolven|bankrupt|liquidat(?:ion|or)|benefit of ~ creditors",
    `${ENDS}|default`,
  ),
  survival: worded("surviv", "surviv(?:e|es|al)\\b|continue ~ (?:after|despite|notwithstanding) ~ (?:terminat|expir)"),
  taxes: worded(
    "tax(?:es|ation)?$|vat\\b",
    "(?:responsible for|pay|bear|borne|exclu[ds]|inclusive) … (?:tax|vat\\b)|(?:taxes|vat) … (?:paid|borne|payable)",
  ),
  expenses: worded("expenses", "(?:reimburs|repay|bear|its own) … (?:expenses|costs)|expenses … (?:reimburs|borne)"),
  legalCosts: worded(
    "(?:attorney|legal)\\W{0,2}s?\\W{0,2}(?:fees|costs)",
    "(?:prevailing|successful|losing) party|entitled to ~ attorney",
  ),
  injunction: worded(
    "injuncti|equitable|specific performance",
    "injuncti|equitable relief|specific(?:ally)? (?:perform|enforc)",
  ),
  subcontracting: worded("sub-?contract", "(?:not|may|right to) … sub-?contract"),
  publicity: worded(
    "publicity|press release|announcement|logo rights",
    "press (?:release|announcement)|public(?:ity|ly announce| announcement| statement)|(?:use|identify) … (?:name|logo) … (?:marketing|advertis|promot)",
  ),
  relationship: worded(
    "independent contractor|relationship (?:of|between)|no (?:partnership|agency)",
    "independent contractor|(?:nothing|not|no)\\b … (?:partnership|joint venture)",
  ),
  precedence: worded("precedence", "(?:conflict|inconsisten)", "prevail|precedence|controls?\\b|governs?\\b"),
  counterparts: worded(
    "counterparts|electronic signature",
    "counterparts|electronic(?:ally)? sign|sign\\w* ~ electronic",
  ),
  compliance: worded(
    "compliance with (?:\\w+ )?law",
    "compl(?:y|ies|iance) with ~ (?:laws?|regulations|legislation)\\b",
  ),
  indirectLoss: worded(
    "consequential|damages waiver",
    "consequential|indirect ~ (?:loss|damage)|lost profits|loss of profit",
  ),

  marking: { points: ["nda-1"] },
  oralInformation: { points: ["nda-3"] },
  permittedUse: { points: ["nda-4"] },
  tellingStaff: { points: ["nda-5"] },
  tellingOutsiders: { points: ["nda-7"] },
  compelledDisclosure: { points: ["nda-8"], heading: phrase("(?:compelled|required|mandatory) disclosure") },
  secretAgreement: { points: ["nda-10"] },
  reverseEngineering: { points: ["nda-11"], wording: [phrase("reverse.engineer|decompil")] },
  independentDevelopment: { points: ["nda-12"] },
  otherSources: { points: ["nda-13"] },
  notConfidential: {
    wording: [phrase("(?:is|was|becomes?) ~ (?:public(?:ly)?\\b|generally (?:known|available))|in the public domain")],
  },
  noLicence: { points: ["nda-15"] },
  returning: { points: ["nda-16"], heading: phrase("return (?:of|or|and)") },
  copying: { points: ["nda-17"] },
  retaining: { points: ["nda-20"] },
};
