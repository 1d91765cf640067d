/**
 * What points to each topic in a question. Commas part the signs. A sign holds if all of its parts do, and counts for
 * more the more parts it has. A part has alternatives: a word, a pair_of words, or an #idea, which is named by the first
 * entry of its line of synonyms. `^` is the question's start, and `!` turns a part round. Train again after a change.
 */
export const SIGNS: Readonly<Record<string, string>> = {
  title:
    "kind|type|sort|name|title|called of_agreement|of_contract|of_document|document_called|agreement_called|contract_called|document_name, what name|title|called|known_as agreement|contract|document",
  parties:
    "^_who|^_which|^_name|^_identify|^_list parties|between|counterparty|sides|entities|companies|firms|businesses, who_are parties, ^_who|^_which organizations|companies|entities|businesses bind|bound|involved|party",
  signatories: "^_who|^_whose #sign, signatory|signature_block, ^_who sign !#amend !#beneficiary",
  agreementDate: "when|date|day #sign|dated|made|entered, agreement_date|contract_date|date_of",
  effectiveDate: "#commence when|date|day, effective when|date, effective_date|start_date|commencement_date",
  expiry:
    "#expire when|date|until, how_long|duration|length|many_years agreement|contract|deal|term|lease|last|locked, expiration|expiry|expire, is_term|initial_term|term_of what|long, when agreement|contract|deal|term|lease|it #terminate|is_over|over|up|last_day !can !may !happens !what, last_day|end_date agreement|contract|term, agreement|contract|term #perpetual !#license",
  renewal:
    "#renew, #automatic #renew|continue, #after|happens initial_term|first_term|original_term, #automatic|#renew continue|#renew #expire|#after",
  renewalNotice:
    "#renew|nonrenewal #notice|#due|stop|prevent|avoid|opt|decline|block, #renew #notice|#due|#early|when #terminate|#prohibit|avoid|not|decline, nonrenewal, nonrenewal #notice, how|deadline|window|when|notice #renew stop|prevent|avoid|opt|decline|block|turn_off|from_renewing|not|cancel, #notice before end_of|#expire term",
  governingLaw: "#governed, law|laws which|what|whose|under govern|apply|control|state|country|interpret|construe",
  mostFavoured:
    "#most-favored, #most-favored #price|terms|deal|treatment #third-party|#customer|other|nation|anyone, #third-party|other|another #price|#decrease|deal|terms better|less|lower|cheaper|discount|same, no_other|nobody|no_one #customer|else less|lower|better|cheaper",
  competitionException:
    "#except #compete|#exclusive|#solicit, #except|despite|around|still #compete|#exclusive|#solicit #prohibit|noncompete|exclusivity|nonsolicit, exception|carve|exempt|loophole #compete|#exclusive|#solicit !#liable noncompete|compete|competition|exclusivity|solicit|nonsolicit",
  nonCompete:
    "#compete, #compete #prohibit|#sell|work|free|allowed, #prohibit business|market|#territory|industry|field where|certain|operate|enter, noncompete|noncompetition #term|clause|restriction, #prohibit|stay_out|keep_out similar|same|field|industry|#territory business|services|products|market|industry",
  exclusivity:
    "#exclusive, only|solely #purchase|#sell|deal|work|supplier|distributor|partner, other|else|elsewhere supplier|vendor|distributor|reseller|provider|partner|appoint|#purchase|#sell, nobody_else|no_one|alone|tied|all_requirements #purchase|#sell|work|deal|#territory|provider|supplier, same_rights|same_deal|same_license #third-party",
  solicitCustomers: "#solicit|contact|pitch|take #customer, #solicit #customer|partners|suppliers",
  solicitEmployees:
    "#solicit|#hire #employee, #hire their|other|them|each, poach|no_hire|nonsolicit|nonsolicitation, #solicit #hire #employee",
  disparagement: "#disparage, #disparage say|speak|talk|comment|statement|publicly",
  convenience:
    "#terminate #without-cause, #terminate #early !#liquidated-damages, #terminate #without-cause #early|#notice|either, #terminate no|not|nobody|nothing|without #breach|wrong|reason|cause|why|fault, break_clause, walk_away|back_out|pull_out|get_out, #terminate just|simply|only|alone #notice, #terminate #early allowed|can|may|right, #terminate #notice how_much|how_long|period !#renew",
  firstRefusal:
    "#first-refusal, first|priority|before offer|chance|option|opportunity|negotiate|bid #purchase|#sell|#third-party|right",
  changeOfControl:
    "#merger, #merger happens|if|#consent|#notice|#terminate, company|business|party|us|side|we bought|sold|acquired|acquires|buys if|when, ownership|owner|control|shareholder change|changes|new|different, m_a|takeover|merger",
  assignment:
    "#assign, #assign agreement|contract|deal|rights|obligations|it, #assign #consent|#third-party agreement|contract|deal|rights|obligations|it, give|sell|pass|hand|move agreement|contract|rights #third-party|another|agreement_to|contract_to, #third-party|another|different agreement|contract|deal|rights give|hand|pass|move|sell",
  revenueShare:
    "#royalty|share #revenue, royalty|royalties|revenue_share|profit_share|commission, #royalty|divided|part_of|percentage #revenue|money|#sell #pay|get|give|hand|divided|owe",
  priceChanges:
    "#price|#rent #increase|#decrease|#fixed|change, #price #prohibit, #price #increase|#decrease|change #cap|#prohibit",
  minimum:
    "#minimum, #minimum #purchase|#quantity|#sell|#pay|#revenue, have_to|must|required|obliged|obligated #purchase much|many|enough|amount|quantity|volume|level, #purchase|#sell certain|specific|set|least #quantity|least, #minimum #royalty|#revenue|#price minimum, promise|commit|agreed|guarantee #purchase certain|amount|sum|#quantity",
  volume:
    "#cap|#overage|threshold #quantity|use|users|seats|hours, overage, #overage|threshold #quantity|use|limit #price|#pay|#consent, #quantity #prohibit|#cap, how_many users|seats|copies|units allowed|can|may, #cap #purchase can|may",
  ipOwnership:
    "#own #work-product|#intellectual-property|make|made, #assign|#own #intellectual-property, who|whose #own|rights #work-product, rights #work-product, for_hire, #intellectual-property become|becomes|pass|theirs|go_to, #own we|i|they #work-product|write|make|made|develop",
  jointIp:
    "#joint #own|#intellectual-property|#work-product, #joint|share #own #intellectual-property|#work-product|anything|any|both, share ownership",
  licence:
    "#license, #license grant|give|get|scope, use #intellectual-property|#software|#trademark|technology|content, rights #intellectual-property|#software get|receive|give|grant !#own, permitted|allowed do_with #software|#intellectual-property",
  licenceTransfer:
    "#sublicense, #license #assign|#sublicense|resell, #license #assign|#sublicense #third-party|#prohibit|#cap|#consent|can, #license|use #third-party give|let|pass|share|hand",
  licensorAffiliates:
    "#affiliate licensor #license|#intellectual-property, #affiliate #license #own|#intellectual-property|behalf",
  licenseeAffiliates: "#affiliate #license|#sublicense|use, #affiliate licensee #license|#sublicense|use|grant",
  unlimitedLicence: "#unlimited|enterprise #license|use|usage|users|copies",
  perpetualLicence: "#perpetual|#revoke #license|rights|use, irrevocable",
  escrow: "#escrow, #escrow deposit|release|#third-party|#insolvent|held",
  afterTermination:
    "#transition, #after|when|upon #terminate|#expire #obligation|happens|continue|still|keep|#support|#services|must|have_to, #after #terminate|#expire, #inventory #terminate|#expire, consequences|effect|happens of_termination|on_termination|upon_termination, #terminate #support exit|assistance, what happens|do|must|owe when|once #terminate|#expire, #obligation|duties when|once|#after over|#expire|#terminate",
  audit:
    "audit|inspect|inspection, #audit #books, #audit #books|#premises|#comply their|our|other|right, #books open|access|go_over|show, verify|check #comply|correctly|paying",
  uncapped:
    "#unlimited #liable|#damages, #except|outside #cap #liable|#damages|cap, uncapped, #unlimited #liable|#damages|#breach any|anything|some|when|which, #cap apply|cover #indemnify|fraud|negligence|#confidential|everything|all",
  cap: "#cap #liable|#damages, #cap #sue|#breach|wrong|owe, how_much #liable|#sue|recover, most #pay|owe|lose|recover|claim could|can|if, #liable aggregate|total|up_to|how_far|extent, #cap amount|most #sue|recover, how_much|most #damages|owe|#liable #breach|wrong|could",
  liquidatedDamages:
    "#liquidated-damages, fee|charge|cost|#pay|amount|sum #terminate, #liquidated-damages #terminate|#breach|#late, #liquidated-damages|fee|charge #terminate #early, amount|sum|damages fixed|set|specific|agreed|advance #breach|#terminate|damages, penalty|penalties|liquidated",
  warrantyPeriod:
    "#warranty|#defect #term|#expire|#due, #warranty|#defect how_long|period|duration|until #warranty|#defect, #warranty #expire|many_months|many_days|many_years when|how, #warranty|#defect much_time|time_limit|how_long #sue|report|return",
  insurance: "insurance|insure|insured|coverage, #insurance carry|maintain|hold|buy|take_out|required|need|kept",
  notToSue:
    "#contest #intellectual-property|#own|validity, #sue not_to|promise|#waive|#prohibit|covenant, challenge|contest",
  beneficiaries:
    "#beneficiary, #third-party|besides #enforce|benefit, #third-party|besides rights under|have|get !give, #third-party|#beneficiary #enforce|#sue|rights #beneficiary|outside|besides, who_else|nonparty #enforce|benefit|#sue|rights",
  confidentiality: "#confidential, confidentiality|secret|secrecy #term",
  indemnity:
    "#indemnify, #third-party #sue #pay|#liable|cover|protect, infringe|infringement|sued|sues protected|cover|responsible|pays",
  termination: "#terminate",
  payment: "#pay|#invoice|#rent when|#due|days|terms|how_long|how_often|schedule, when #pay|#invoice|#rent",
  intellectualProperty: "#intellectual-property, #own|keep|retain existing|preexisting|background|#software|#trademark",
  warranties: "#warranty|#disclaim|#defect",
  dataProtection: "#personal-data, dpa|controller|processor, #personal-data #comply|#law|protect",
  disputes:
    "#dispute|#arbitration|court|venue|forum, where|which #court, #dispute resolve|settle|handle|happens|if, dispute|disagreement how|where|who",
  forceMajeure: "#force-majeure",
  notices: "notice|notices how_do|how_must|how_are|where|address|#email|writing|deemed|send|serve",
  entireAgreement: "#entire-agreement, previous|prior|earlier agreement|contract|promises|discussions",
  severability: "#invalid, #invalid clause|provision|part|term|rest",
  waiver: "waiver|waive, not|delay #enforce",
  amendment: "amend|amendment, #amend agreement|contract|terms",
  price: "how_much|what_is|what_are price|fee|cost|charge|rate|pay|rent !#increase !#breach !#late",
  latePayment: "#late #pay|#invoice|#rent|#interest|fee, #late #pay|#invoice|#rent #interest|#liquidated-damages|fee",
  forCause: "#terminate #breach, #cure #breach|period|chance, of_default|for_cause, #breach happens|if, cure period",
  insolvency: "#insolvent, #insolvent #terminate|#breach|happens|if, #insolvent #terminate can|may|on|if",
  survival:
    "#survive, #survive which|clause|provision|terms|#obligation|#confidential #terminate|#expire, still|continue|remain|stay bound|force|apply|#confidential #after #terminate|#expire",
  taxes: "tax|vat|gst|levy, tax|vat|gst #pay|#price|#liable",
  expenses: "expenses|#travel, expenses|#travel|own_costs #pay|#refund|bear|#cap",
  legalCosts: "#attorneys-fees, #expenses|fees #sue|#dispute",
  injunction: "#injunction",
  subcontracting: "#subcontract",
  publicity: "#publicity, name|logo use|put|list",
  relationship: "#independent-contractor, relationship between",
  precedence: "#precedence documents|order|schedule|which|terms",
  counterparts: "#counterpart, #counterpart|separate #sign",
  compliance: "#comply #law, #comply #law which|what|must|have_to",
  indirectLoss: "#consequential, #consequential #damages|#liable|#except",
  marking: "#marked|identify #confidential|information",
  oralInformation: "#oral #confidential|information|#disclose",
  permittedUse: "#purpose #confidential|information",
  tellingStaff: "#disclose|see|access #employee|officers #confidential|information, #disclose #employee",
  tellingOutsiders:
    "#disclose|see|access #adviser|#third-party|#affiliate|who #confidential|information, #disclose #adviser",
  compelledDisclosure: "#subpoena|court|law #disclose|information|#confidential, subpoena",
  secretAgreement: "#confidential|#disclose existence|fact|talks|negotiations|terms_of",
  reverseEngineering: "#reverse-engineer",
  independentDevelopment: "independently|on_own develop|#work-product|information",
  otherSources: "information #third-party|source|elsewhere from|obtain|receive",
  notConfidential:
    "#except|not_confidential|public|already #confidential|information, not_confidential|not_secret what|which|when",
  noLicence: "#own|#license|rights #confidential|information",
  returning: "#return #confidential|information|documents|materials",
  copying: "#copy #confidential|information|documents|make",
  retaining: "#retain #copy|#return #confidential|information|#return|archival",
};
