import { type Cue, phrase } from "../text/patterns";

/** Wordings that suggest each verdict. How far to trust them is learned. */
interface Point {
  /** What a contract that meets the point says. */
  readonly title: string;
  readonly met: readonly Cue[];
  readonly contradicted: readonly Cue[];
}

const NOT = "(?:not|no|neither|nor|never|refrain from|prohibited from)\\b";
const DEFINES = phrase(
  "(?:information|materials?|data|secrets?)\\W{0,3} … (?:means?\\b|includ|defined|refers? to|comprise|consist)",
  "(?:collectively|hereinafter|referred to as|considered|deemed|constitutes?) ~ (?:information|material)",
  'the "(?:confidential|proprietary|evaluation) ',
);
const SHARES = phrase(
  "disclos(?:e|ed|ure)\\b|divulge|access|share|reveal|disseminat|communicate|available|provide|furnish|distribut|transmit",
);
const PERMITS = phrase(
  "need.to.know|needs? (?:to|such|the|access)|may (?:\\w+ ){0,3}(?:disclos|share|provide|make)|except|other than|only|limit|restrict|necessary|save",
);
const STAFF = "employees?\\b|personnel|staff|officers|directors";
const OUTSIDERS =
  "advis[eo]rs?|consultants?|agents?\\b|contractors?|subcontract|attorneys|accountants|counsel|affiliates|auditors|lawyers";
const RETURNS = phrase("return|destroy|destruction|deliver (?:up|to)|erase|surrender|delete");
const COPIES = "(?:copy|copied|reproduce|duplicate|make ~ copies|copies ~ made|reproduction)";
const NOT_COPY = phrase(`${NOT} … ${COPIES}`);
/** Matches text in which `source` does not occur. */
const without = (source: string): RegExp => new RegExp(`^(?!.*(?:${source}))`, "i");
const GROUP = phrase(
  "representatives\\W{0,3} ~ (?:means?|include)",
  '(?:collectively|the|your|its)\\W{1,4}representatives\\W?"',
);

/** ContractNLI's 17 points, under its ids. */
export const POINTS: Readonly<Record<string, Point>> = {
  "nda-1": {
    title: "Confidential information must be identified as such",
    met: [
      [phrase("(?:marked|identified|designated|labell?ed|stamped|indicated) ~ (?:confidential|proprietary|legend)")],
      [phrase("oral|verbal"), phrase("(?:reduced|confirmed|summari[sz]ed) … (?:writ|days)")],
    ],
    contradicted: [
      [
        phrase(
          "(?:whether|regardless|irrespective|even if|need not|failure to|not so|unmarked) ~ (?:mark|identif|designat|label)",
        ),
      ],
      [
        phrase(
          "(?:reasonabl[ye]|should|ought|by its nature|circumstances) … (?:underst|consider|regard|know|expect|treat|deem|believe|assum|recogni) … (?:confidential|proprietary)",
        ),
        phrase("information"),
      ],
    ],
  },
  "nda-2": {
    title: "Only technical information is confidential",
    met: [[DEFINES, phrase("technical|technolog|specifications|drawings|software|designs")]],
    contradicted: [
      [DEFINES, phrase("financ|business|customer|marketing|commercial|pric|personnel|strateg|non-technical|affairs")],
      [
        phrase("financial|business plans|customer"),
        phrase("marketing|pric|strateg|supplier|forecast|technical|operations"),
      ],
    ],
  },
  "nda-3": {
    title: "Oral information is covered",
    met: [
      [
        phrase("oral|verbal|spoken"),
        phrase("information|disclos|material"),
        without("supersede|entire agreement|prior (?:oral|written) (?:or|and)|amend"),
      ],
      [
        DEFINES,
        phrase(
          "(?:any|whatever|whatsoever|regardless of) ~ (?:form|medium|manner|means)|however ~ (?:disclosed|recorded)|discussions|(?:in|non-?)tangible",
        ),
      ],
    ],
    contradicted: [],
  },
  "nda-4": {
    title: "Use is limited to the purpose",
    met: [
      [
        phrase(
          "(?:use|used|using|utili[sz]e|exploit) … (?:solely|only|exclusively|other than|except|any other purpose|own (?:benefit|purpose))",
          "(?:solely|only) ~ use",
        ),
      ],
      [
        phrase("use|utili[sz]"),
        phrase(
          "(?:solely|only|exclusively|other than|except) ~ (?:purpose|connection with|evaluat)|purposes? (?:other|except)",
        ),
      ],
    ],
    contradicted: [],
  },
  "nda-5": {
    title: "Employees may be told",
    met: [
      [SHARES, PERMITS, phrase(STAFF)],
      [SHARES, PERMITS, phrase("representatives")],
      [GROUP, phrase(STAFF)],
    ],
    contradicted: [],
  },
  "nda-7": {
    title: "Advisers or other outsiders may be told",
    met: [
      [
        SHARES,
        PERMITS,
        phrase(`(?:to|those|with) … (?:${OUTSIDERS})`),
        phrase("need|may|bound|obligat|except to|limited to|only"),
      ],
      [GROUP, phrase(OUTSIDERS)],
      [phrase(STAFF), phrase(OUTSIDERS), phrase("need.to.know|needs? to")],
    ],
    contradicted: [
      [
        phrase(
          `${NOT} … (?:disclos|divulg|reveal|communicat|furnish|available) … (?:third.part|any (?:other )?(?:person|one)|anyone|others)`,
        ),
      ],
      [SHARES, phrase(`(?:only|except|limit|restrict) ~ (?:${STAFF})`), without(`${OUTSIDERS}|representatives`)],
    ],
  },
  "nda-8": {
    title: "Notice is due before a compelled disclosure",
    met: [
      [
        phrase(
          "(?:requir|compel|oblig|request|order) … (?:law\\b|court|subpoena|regulat|judicial|legal process|government)|(?:legally|law|court|regulation|order) (?:compel|requir|oblig)|subpoena|court order",
        ),
        phrase("notif|notice|inform\\b|advise|consult\\b"),
      ],
    ],
    contradicted: [],
  },
  "nda-10": {
    title: "The agreement or the talks are secret",
    met: [
      [
        phrase("(?:existence|terms|contents?) … (?:agreement|letter|discussion|negotiation|transaction)"),
        phrase("disclos(?:e|ed|ure)\\b|reveal|announce|publici|keep|kept|includ|means"),
        phrase("existence|not ~ disclose ~ terms"),
      ],
      [
        phrase(
          "(?:fact|existence|status) ~ (?:discussions|negotiations|investigations)|(?:discussions|negotiations) ~ tak(?:ing|en) place|fact that … (?:available|entered|received)",
        ),
      ],
      [phrase(NOT), phrase("announce|press release|publicity|publici[sz]e|public statement")],
    ],
    contradicted: [],
  },
  "nda-11": {
    title: "No reverse engineering",
    met: [
      [phrase("reverse.{0,3}engin|de-?compil|disassembl")],
      [phrase(`${NOT} ~ analy[sz]`), phrase("sample|composition|structure|model|material")],
    ],
    contradicted: [],
  },
  "nda-12": {
    title: "Independent development is allowed",
    met: [
      [
        phrase(
          "independent(?:ly)? … (?:develop|creat|deriv|conceiv|generat)|develop … independent|develop … (?:without|no) ~ (?:us(?:e|ing)|refer|access|rel[iy])",
        ),
      ],
    ],
    contradicted: [],
  },
  "nda-13": {
    title: "Information from other sources is free",
    met: [
      [
        phrase(
          "(?:receiv|obtain|acquir|available|known|disclosed|revealed|furnished|possession|learn|provided) … (?:from|by) ~ (?:third.p|source|person other|another)",
        ),
        phrase(
          "lawful|rightful|without ~ (?:restrict|breach|oblig|violat)|non-?confidential|not ~ (?:bound|under|subject|prohibit|breach)|no ~ oblig|right to|entitled|free|duty|in confidence|confidentiality",
        ),
      ],
    ],
    contradicted: [],
  },
  "nda-15": {
    title: "No licence is granted",
    met: [
      [
        phrase(
          `(?:${NOT}|nothing) … (?:grant|confer|convey|creat|impl|constru|transfer) … (?:licen[cs]|rights?\\b|title)`,
          "no ~ (?:licen[cs]e|rights?\\b) … (?:grant|convey|impl|confer)",
        ),
      ],
      [
        phrase(
          "(?:remains?|is|are|be) ~ property of|remains? ~ property|retains? ~ (?:title|ownership|all right)|acquire ~ (?:right|title)",
        ),
      ],
    ],
    contradicted: [],
  },
  "nda-16": {
    title: "Return or destruction on termination",
    met: [
      [
        RETURNS,
        phrase(
          "(?:upon|on|after|following|at|event|within|when) ~ (?:terminat|expir|completion|conclusion|end of|cessation)|or ~ (?:termination|expiration)|abandon",
        ),
        phrase("information|material|documents|copies|data"),
        without("notwithstanding|even after|surviv|continue to be"),
      ],
      [
        RETURNS,
        phrase("not ~ (?:proceed|consummat|pursue)|no longer|(?:discussions|negotiations|agreement) ~ terminat"),
      ],
    ],
    contradicted: [],
  },
  "nda-17": {
    title: "Copies may be made",
    met: [
      [
        phrase(
          `${COPIES} … (?:except|other than|only|save|unless|beyond|extent) ~ (?:necessar|requir|purpose|need|permit|such copies|perform)`,
          `may (?:\\w+ ){0,3}${COPIES}`,
          "copies ~ (?:necessary|required for)",
        ),
      ],
      [phrase("(?:copies|reproductions?) … (?:legend|notices|marked)")],
    ],
    contradicted: [[NOT_COPY], [NOT_COPY, phrase("without ~ (?:consent|approval|permission|authori)")]],
  },
  "nda-18": {
    title: "No soliciting of staff",
    met: [
      [phrase("(?:solicit|entice|induce|recruit|hire|employ\\b) … (?:employ|officer|personnel|staff)"), phrase(NOT)],
      [phrase("solicit|entice")],
    ],
    contradicted: [],
  },
  "nda-19": {
    title: "Obligations survive termination",
    met: [
      [phrase("surviv")],
      [
        phrase(
          "(?:continu|remain|binding|period|years) … (?:after|following|notwithstanding|beyond|despite|regardless|from) ~ (?:terminat|expir|completion|end of|cessation)",
          "(?:terminat|expir) … not ~ (?:affect|relieve|release)",
          "(?:during|notwithstanding) ~ (?:after|terminat|thereafter)",
        ),
      ],
      [
        phrase(
          "perpetu|indefinite|permanently|without limit ~ time|no longer ~ trade secret|continue to be bound|years (?:from|after|following) ~ (?:disclos|receipt)",
        ),
      ],
    ],
    contradicted: [],
  },
  "nda-20": {
    title: "Some information may be kept after return",
    met: [
      [
        phrase(
          "(?:may|entitled to|permitted to|right to) ~ (?:retain|keep)|may be (?:retained|kept)|(?:one|single) ~ copy|archiv|back-?up",
        ),
        phrase("cop(?:y|ies)|information|material|document"),
      ],
      [
        RETURNS,
        phrase("not ~ (?:required|obliged|obligated|apply)|(?:except|other than|save|unless) … (?:law|regulat)"),
      ],
    ],
    contradicted: [
      [phrase(`(?:${NOT}|without) ~ (?:retain|keep)`, "no ~ (?:copies|information) ~ (?:retained|kept)")],
      [RETURNS, phrase("all ~ copies|certif")],
    ],
  },
};
