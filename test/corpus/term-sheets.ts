// Made-up sources for real templates, with the answers that each gives. A key is the start of a question's id.
import { readFileSync } from "node:fs";
import { cell, doc, heading, item, row, table } from "../support/build";
import { shared } from "../support/shared";
import { email, sample } from "../support/source";

const legal = (name) => new Uint8Array(readFileSync(shared("corpus", "legal", `${name}.docx`)));

/** The rules were corrected on these. */
export const SEEN = [
  [
    legal("yc-safe-valuation-cap"),
    `SEED FINANCING – SUMMARY OF TERMS

Issuer: Juniper Grid, Inc. (Delaware)
Lead investor: Harbor Light Fund II, L.P.
Round size: up to $2,000,000
Lead's investment: $750,000
Instrument: Post-money SAFE
Valuation cap: $15M post-money
Discount: None
Pro rata rights: Yes, for investors above $250,000
Target closing: June 30, 2027
Legal fees: Company to reimburse up to $10,000
Governing law: Delaware`,
    {
      "company-name": "Juniper Grid, Inc.",
      "state-of": "Delaware",
      investor: "Harbor Light Fund II, L.P.",
      purchase: "750000",
      "post-money": "15000000",
      governing: "Delaware",
      "date-of": "2027-06-30",
    },
  ],
  [
    legal("yc-safe-valuation-cap"),
    `Hi Alex,

Quick one. Our existing investor, Beacon Angels, put in $100,000 last year at a $6M cap. Now Rosa Lindqvist wants in. She is investing $50,000, and we agreed a cap of $9M. Our pre-money valuation in the deck was $10M, ignore that.

Company is still Tidewater Bio, Inc. I'll sign as CEO.

Best,
Omar Farouk
CEO, Tidewater Bio, Inc.
+1 415 555 0100`,
    {
      investor: "Rosa Lindqvist",
      purchase: "50000",
      "post-money": "9000000",
      "company-name": "Tidewater Bio, Inc.",
      "company-signatory-name": "Omar Farouk",
      "company-signatory-title": "CEO",
    },
  ],
  [
    legal("yc-safe-discount"),
    doc(
      heading("Term sheet"),
      table(
        row("Company", "Quartz Mobility Corp., a Nevada corporation"),
        row("Investor", "Dana Whitfield"),
        row("Amount", "USD 125,000"),
        row("Discount", "20%"),
        row("Date", "12 August 2027"),
        row("Investor counsel", "Finch & Rowe LLP"),
        row("Company address", "77 Lake Drive, Reno, NV 89501"),
      ),
    ),
    {
      "company-name": "Quartz Mobility Corp.",
      "state-of": "Nevada",
      investor: "Dana Whitfield",
      purchase: "125000",
      "discount-rate": "80",
      "date-of": "2027-08-12",
    },
  ],
  [
    legal("commonpaper-mutual-nda"),
    `NDA intake form

Requested by: Kim Adeyemi (Sales)
Date requested: 4 May 2027
Our entity: Lumen Works, Inc.
Counterparty: Basalt Logistics GmbH
Counterparty contact email: legal@example.org
Purpose: Evaluating a warehouse automation pilot
Effective date: May 10, 2027
NDA term: 2 years
Confidentiality term: 3 years
Governing law: Delaware
Venue: New Castle County, Delaware`,
    {
      purpose: "Evaluating a warehouse automation pilot",
      effective: "2027-05-10",
      "mnda-term": "2 years",
      "expires-mnda": true,
      "confidentiality-term": "3 years",
      "confidentiality-term-from": true,
      governing: "Delaware",
      jurisdiction: "New Castle County, Delaware",
      "party-1-company": "Lumen Works, Inc.",
      "party-2-company": "Basalt Logistics GmbH",
      "party-2-email": "legal@example.org",
    },
  ],
  [
    legal("commonpaper-mutual-nda"),
    [
      "a.eml",
      email(`Thanks both. To confirm the call: the NDA will run for 18 months, not the 12 months in our first draft. New York law governs.
Our MSA with them has a term of 5 years, but that is separate. Let's meet again on June 3, 2027.

On Mon, 1 Mar 2027 at 10:00, Lee <lee@example.com> wrote:
> Effective date: March 8, 2027
`),
    ],
    { "mnda-term": "18 months", "expires-mnda": true, governing: "New York", effective: "2027-03-08" },
  ],
  [
    legal("commonpaper-design-partner-agreement"),
    doc(
      heading("Design partner proposal"),
      "Provider: Cinder Labs, Inc.",
      "Partner: Oakline Dental Group LLC",
      "Product: An AI scheduling assistant for dental clinics",
      "Term: 6 months",
      "Fees: $500 per month, payable within 15 days of invoice",
      "Case study: Yes",
      "Reference calls: No",
      "List price after the program: $2,000 per month",
      "Governing law: Texas",
      "Courts: Travis County, Texas",
    ),
    {
      "product-desc": "An AI scheduling assistant for dental clinics",
      term: "6",
      "term-length": "months",
      "fees-partner-will-pay-provider": "500",
      "fees-partner-will-pay-the": "15",
      "during-the-term": true,
      "provide-case": true,
      "serve-as": false,
      governing: "Texas",
      jurisdiction: "Travis County, Texas",
      "company-name": "Cinder Labs, Inc.",
    },
  ],
  [
    legal("commonpaper-professional-services-agreement"),
    [
      "p.md",
      `# Proposal for Meridian Outfitters

Prepared by: Slate Studio LLC
Client: Meridian Outfitters, Inc.
Valid until: April 30, 2027

## Scope of work
Redesign of the online store and migration of the product catalogue.

## Timeline
| Phase | Start | End |
|---|---|---|
| Discovery | May 3, 2027 | May 21, 2027 |
| Build | May 24, 2027 | August 13, 2027 |

## Commercial terms
- SOW number: 2027-014
- Fees: $84,000 fixed
- Payment terms: Net 30
- Liability cap: $168,000
- Governing law: Colorado
`,
    ],
    {
      "customer-name": "Meridian Outfitters, Inc.",
      "provider-name": "Slate Studio LLC",
      "description-of": "Redesign of the online store and migration of the product catalogue",
      "sow-number": "2027-014",
      "fees-whether": "$84,000 fixed",
      "payment-terms": "Net 30",
      "general-cap-amount": "168000",
      "general-cap-amount-2": true,
      governing: "Colorado",
    },
  ],
  [
    legal("techcontracts-saas-terms"),
    `Deal sheet
Vendor: Pylon Software, Inc.
Vendor address: 410 Market Street, Suite 9, San Diego, CA 92101
Customer: Argo Foods LLC
Customer address: 2 Dock Road, Mobile, AL 36602
Initial term: 24 months
Renewal term: 12 months
Uptime: 99.9%
Annual price increase: 5%
Liability cap: $250,000
Data breach super-cap: $1,000,000
Governing law: California`,
    {
      "vendor-name": "Pylon Software, Inc.",
      "vendor-address": "410 Market Street, Suite 9, San Diego, CA 92101",
      "term-order": "24 months",
      "term-will": "12 months",
      "dollar-cap": "250000",
      governing: "California",
      "state-choice": "California",
    },
  ],
  [
    legal("uk-ccs-variation-form"),
    doc(
      "Change request",
      table(
        row("Authority", "Department for Inland Waterways"),
        row("Supplier", "Heath Surveying Ltd"),
        row("Contract name", "Lock Inspection Services"),
        row("Contract reference", "RM6123/44"),
        row("Variation no.", "3"),
        row("Reason for variation", "Twelve more locks have been added to the estate"),
        row("Original contract value", "£420,000"),
        row("Additional cost", "£36,500"),
        row("Revised contract value", "£456,500"),
      ),
    ),
    {
      "name-of-authority": "Department for Inland Waterways",
      "name-of-supplier": "Heath Surveying Ltd",
      "contract-name": "Lock Inspection Services",
      "contract-ref": "RM6123/44",
      "variation-number": "3",
      reason: "Twelve more locks have been added to the estate",
      original: "420000",
      additional: "36500",
      new: "456500",
    },
  ],
  [
    legal("stl-nda-form-fields"),
    doc(
      "CONFIDENTIALITY AGREEMENT",
      "This Confidentiality Agreement is entered into as of February 9, 2026 by and between Vireo Optics, Inc., a Delaware corporation (“Company”), and Northgate Partners LLC, an Oregon limited liability company (“Counterparty”).",
      item(0, "The Recipient shall keep Confidential Information secret for five (5) years."),
      item(
        0,
        "This Agreement is governed by the laws of the State of Washington. The parties submit to the courts of King County, Washington.",
      ),
    ),
    {
      "date-agreement": "2026-02-09",
      "company-name-company": "Vireo Optics, Inc.",
      "state-of-incorporation": "Delaware",
      "company-name-counterparty": "Northgate Partners LLC",
      "state-of-incorporation-2": "Oregon",
      "corporation-or-limited-liability-company": "corporation",
      "corporation-or-limited-liability-company-2": "limited liability company",
      "state-governing": "Washington",
      "city-county": "King County, Washington",
    },
  ],
  [
    legal("one-page-saft"),
    `Token deal
Company - Nimbus Protocol Ltd
Investor - Kite Digital Fund LP
Purchase amount - $200,000 (first tranche), $300,000 (second tranche)
Discount rate - 85%
Date - 03/04/2027`,
    { "company-name": "Nimbus Protocol Ltd", investor: "Kite Digital Fund LP", "discount-rate": "85" },
  ],
  [
    legal("commonpaper-letter-of-intent"),
    `Hello Jess,

Can you send an LOI? The customer is Fable Hotels Ltd. Our competitor, Roomly, quoted them $3,000 a month. The product is RoomSense.
The provider is Atlas Sensors, Inc. We signed an NDA with them on January 12, 2027, and the product should be ready around September 1, 2027.`,
    {
      customer: "Fable Hotels Ltd",
      provider: "Atlas Sensors, Inc.",
      product: "RoomSense",
      "non-disclosure-agreement-dated": "2027-01-12",
      "non-disclosure-agreement-dated-2": "2027-01-12",
      "product-to-be": "2027-09-01",
    },
  ],
  [
    legal("yc-safe-valuation-cap"),
    `Notes from call with Greywater Capital, 5 Oct 2027

- Company: Pebble Freight Inc.
- Incorporated in: Delaware
- Investor: Greywater Capital Partners LLC
- Previous SAFE cap: $5,000,000
- Cap: $11,000,000
- Check size: $300K
- Total raise: $1.5M
- Board seat: no
- Signing for the company: Hana Ito, President
- Next call: October 12, 2027`,
    {
      "company-name": "Pebble Freight Inc.",
      "state-of": "Delaware",
      investor: "Greywater Capital Partners LLC",
      "post-money": "11000000",
      purchase: "300000",
      "company-signatory-name": "Hana Ito",
      "company-signatory-title": "President",
    },
  ],
  [
    legal("yc-safe-pro-rata-side-letter"),
    "Side letter please.\n\nInvestor name: Copper Hill Ventures, L.P.\nCompany name: Drift Audio, Inc.\nDate of SAFE: November 3, 2027\n",
    { investor: "Copper Hill Ventures, L.P.", "company-name": "Drift Audio, Inc.", date: "2027-11-03" },
  ],
  [
    sample("services-agreement"),
    [
      "b.eml",
      email(
        `<p>Hi Rae,</p><p>Here is where we landed with Thorn Bakeries:</p><table><tr><td>Customer</td><td>Thorn Bakeries Limited</td></tr><tr><td>Supplier</td><td>Mallow IT Services Ltd</td></tr><tr><td>Go-live</td><td>6 September 2027</td></tr><tr><td>Monthly charge</td><td>£2,750 (rising to £3,000 in year 2)</td></tr><tr><td>Onboarding fee</td><td>£1,200</td></tr><tr><td>Payment</td><td>30 days EOM</td></tr><tr><td>Liability</td><td>125% of annual fees</td></tr><tr><td>Minimum term</td><td>24 months</td></tr></table><p>I am away for 10 days from 1 August 2027, so please call Jon.</p><p>Kind regards,<br>Bea Lund<br>Mallow IT Services Ltd | Registered in England, company no. 08123456</p>`,
      ),
    ],
    {
      "customer-name": "Thorn Bakeries Limited",
      "supplier-name": "Mallow IT Services Ltd",
      "start-date": "2027-09-06",
      "monthly-fee": "2750",
      "pay-each": "30",
      "agreement-continues": "24",
      "supplier-reg": "08123456",
      "place-of-incorporation-2": "England",
    },
  ],
  [
    sample("services-agreement"),
    `Sam, the supplier is Gorse Security Ltd. Their quote was £7,000 per month and our budget is £6,000 per month; we shook hands on £6,400 per month.
Their competitor offers a 12 month term. We are going with a term of 36 months. The site opens on 1 March 2028 and the guards start on 14 February 2028.
They carry public liability insurance of £5m. Either side can leave on three months' notice.`,
    {
      "supplier-name": "Gorse Security Ltd",
      "monthly-fee": "6400",
      "agreement-continues": "36",
      "start-date": "2028-02-14",
    },
  ],
  [
    sample("employment-letter"),
    doc(
      heading("Offer approval"),
      table(
        row("Candidate name", "Idris Bello"),
        row("Current employer", "Finch Media LLC"),
        row("Current title", "Analyst"),
        row("Proposed title", "Finance Manager"),
        row("Hiring manager", "Clare Dunn"),
        row("Salary range", "$110,000 - $130,000"),
        row("Offered salary", "$124,000"),
        row("Sign-on bonus", "$10,000"),
        row("Interview date", "March 2, 2027"),
        row("Anticipated start date", "April 19, 2027"),
        row("Vacation", "4 weeks"),
        row("Work location", "Chicago"),
      ),
    ),
    {
      "employee-name": "Idris Bello",
      "job-title": "Finance Manager",
      annual: "124000",
      "start-date": "2027-04-19",
      office: "Chicago",
      manager: "Clare Dunn",
    },
  ],
  [
    sample("employment-letter"),
    `Team, we're hiring Lucia Marin as Head of Support. She replaces Tom Weller, who leaves on May 28, 2027. She starts on June 14, 2027 at a base salary of $118,000 plus a 10% bonus. Tom's salary was $105,000.
She will report to Greg Ames and work from our Boston office. No relocation.`,
    {
      "employee-name": "Lucia Marin",
      "job-title": "Head of Support",
      "start-date": "2027-06-14",
      annual: "118000",
      eligible: "10",
      bonus: true,
      manager: "Greg Ames",
      office: "Boston",
      "the-company-will": false,
    },
  ],
  [
    sample("nda"),
    doc(
      "MUTUAL NON-DISCLOSURE AGREEMENT",
      "This Agreement is effective as of July 7, 2025 (the “Effective Date”) between Ember Tools, Inc., a Delaware corporation with offices at 5 Forge Street, Erie, PA 16501 (the “Company”), and Lark Plastics LLC, an Ohio limited liability company with offices at 90 Canal Road, Akron, OH 44301 (the “Counterparty”).",
      item(0, "Each party shall return all Confidential Information within ten (10) days after a written request."),
      item(0, "The obligations in this Agreement survive for four (4) years after the Effective Date."),
      item(0, "This Agreement is governed by the laws of the Commonwealth of Pennsylvania."),
    ),
    {
      effective: "2025-07-07",
      "company-name": "Ember Tools, Inc.",
      "state-of": "Delaware",
      "counterparty-name": "Lark Plastics LLC",
      "counterparty-address": "90 Canal Road, Akron, OH 44301",
      within: "10",
      "return-or": "return",
      duties: "4",
      term: "The duties in this agreement end [three (3)] years after the Effective Date.",
      governing: "Pennsylvania",
    },
  ],
  [
    legal("commonpaper-mutual-nda"),
    "Purpose: discussing a reseller relationship\nStart: January 4, 2028\nTerm: 1 year\nConfidentiality: perpetual\nLaw: Illinois\nCourts: Cook County, Illinois\n",
    {
      purpose: "discussing a reseller relationship",
      effective: "2028-01-04",
      "mnda-term": "1 year",
      "expires-mnda": true,
      "in-perpetuity": true,
      governing: "Illinois",
      jurisdiction: "Cook County, Illinois",
    },
  ],
  [
    legal("techcontracts-saas-terms"),
    `We need the SaaS terms for Quarry Data LLC, who is the vendor. Governing law should be Utah. Subscriptions renew for successive 6 month periods.
Liability is limited to $75,000. Last year's cap was $50,000.`,
    {
      "vendor-name": "Quarry Data LLC",
      governing: "Utah",
      "state-choice": "Utah",
      "term-will": "6 months",
      "dollar-cap": "75000",
    },
  ],
  [
    legal("commonpaper-professional-services-agreement"),
    doc(
      heading("Engagement summary"),
      table(
        row("Provider", cell("Bramble Consulting LLC", "Contact: Eli Stone")),
        row("Customer", "Fjord Foods, Inc."),
        row("Effective date", "February 1, 2028"),
        row("Services", "Supply chain review and vendor selection"),
        row("Fees", "$225 per hour, not to exceed $45,000"),
        row("Invoicing", "Monthly"),
        row("Payment terms", "45 days"),
        row("Governing law", "Minnesota"),
        row("Venue", "Hennepin County"),
      ),
    ),
    {
      "provider-name": "Bramble Consulting LLC",
      "company-name": "Bramble Consulting LLC",
      "customer-name": "Fjord Foods, Inc.",
      "key-terms-eff": "2028-02-01",
      "custom-effective-date": "2028-02-01",
      "custom-effective-date-2": true,
      "description-of": "Supply chain review and vendor selection",
      "fees-whether": "$225 per hour, not to exceed $45,000",
      cadence: "Monthly",
      "payment-terms": "45 days",
      governing: "Minnesota",
      jurisdiction: "Hennepin County",
    },
  ],
  [
    legal("yc-safe-valuation-cap"),
    doc(
      heading("Investment terms"),
      table(
        row("Issuer", "Saltmarsh Energy, Inc., a Delaware corporation"),
        row("Purchaser", "Nadia Orlov"),
        row("Security", "Simple Agreement for Future Equity"),
        row("Investment amount", "$40,000"),
        row("Post-money cap", "$7,500,000"),
        row("Minimum investment", "$25,000"),
        row("Closing date", "May 5, 2028"),
        row("Choice of law", "New York"),
      ),
    ),
    {
      "company-name": "Saltmarsh Energy, Inc.",
      "state-of": "Delaware",
      investor: "Nadia Orlov",
      purchase: "40000",
      "post-money": "7500000",
      "date-of": "2028-05-05",
      governing: "New York",
    },
  ],
  [
    legal("yc-safe-discount"),
    "Hey, can you paper this? Foxglove Partners LLC is investing $150,000 in Ledgerly, Inc. on a discount SAFE. The discount rate is 85%. They floated $200,000 at first. Date it March 1, 2028. Delaware law as usual.",
    {
      investor: "Foxglove Partners LLC",
      "company-name": "Ledgerly, Inc.",
      purchase: "150000",
      "discount-rate": "85",
      "date-of": "2028-03-01",
      governing: "Delaware",
    },
  ],
  [
    legal("commonpaper-mutual-nda"),
    [
      "c.md",
      "## NDA cover details\n\n| Field | Value |\n|---|---|\n| Purpose | Assessing a possible acquisition |\n| Effective date | 2028-02-14 |\n| Term of NDA | Two years |\n| Duration of confidentiality | 5 years |\n| Governing law | Massachusetts |\n| Jurisdiction | Suffolk County, Massachusetts |\n| Party 1 email | ana@example.com |\n",
    ],
    {
      purpose: "Assessing a possible acquisition",
      effective: "2028-02-14",
      "mnda-term": "2 years",
      "expires-mnda": true,
      "confidentiality-term": "5 years",
      "confidentiality-term-from": true,
      governing: "Massachusetts",
      jurisdiction: "Suffolk County, Massachusetts",
      "party-1-email": "ana@example.com",
    },
  ],
  [
    legal("stl-nda-form-fields"),
    [
      "d.eml",
      email(
        "Hi,\n\nDetails for the NDA:\n\nCompany: Hollow Oak Games, Inc.\nState of incorporation: Washington\nCounterparty: Redfern Audio LLC\nState of formation: Idaho\nAgreement date: April 3, 2028\nGoverning law: Washington\n\nThanks,\nMo\n--\nMo Tran | Hollow Oak Games\nPhone: 206 555 0142\n",
      ),
    ],
    {
      "company-name-company": "Hollow Oak Games, Inc.",
      "state-of-incorporation": "Washington",
      "company-name-counterparty": "Redfern Audio LLC",
      "state-of-incorporation-2": "Idaho",
      "date-agreement": "2028-04-03",
      "state-governing": "Washington",
    },
  ],
  [
    legal("commonpaper-design-partner-agreement"),
    "Recap: the provider is Tally Robotics, Inc. and the partner is Green Acre Farms LLC. The program runs for 9 months. There are no fees. They are happy to do a case study. If they convert they get a $5,000 discount. Iowa law.",
    {
      "company-name": "Tally Robotics, Inc.",
      term: "9",
      "term-length": "months",
      "there-are-no": true,
      "provide-case": true,
      "discount-amount": "5000",
      "give-a-discount": true,
      governing: "Iowa",
    },
  ],
  [
    legal("techcontracts-saas-terms"),
    doc(
      "SUBSCRIPTION AGREEMENT",
      "This Subscription Agreement is made on June 2, 2025 between Halyard Cloud, Inc., a Delaware corporation with its principal place of business at 18 Pier Avenue, Portland, ME 04101 (“Vendor”), and Stoneway Clinics LLC (“Customer”).",
      item(
        0,
        "The initial term is three (3) years. The agreement then renews for successive one (1) year terms unless either party gives 60 days’ notice.",
      ),
      item(0, "Vendor’s aggregate liability will not exceed $400,000."),
      item(0, "This agreement is governed by the laws of the State of Maine."),
    ),
    {
      "vendor-name": "Halyard Cloud, Inc.",
      "vendor-address": "18 Pier Avenue, Portland, ME 04101",
      "whose-principal": "Delaware corporation",
      "term-order": "3 years",
      "term-will": "1 year",
      "dollar-cap": "400000",
      governing: "Maine",
    },
  ],
  [
    legal("uk-ccs-variation-form"),
    "Variation request\nSupplier name: Pennine Catering Ltd\nAuthority name: Northern Transport Board\nContract: Staff Canteen Services\nVariation number: 7\nReason: Longer opening hours\nOriginal value: £180,000\nNew contract value: £195,000\nImpact assessment to be provided within 10 days\n",
    {
      "name-of-supplier": "Pennine Catering Ltd",
      "name-of-authority": "Northern Transport Board",
      "contract-name": "Staff Canteen Services",
      "variation-number": "7",
      reason: "Longer opening hours",
      original: "180000",
      new: "195000",
      "an-impact-assessment-shall-be-provided": "10",
    },
  ],
  [
    legal("commonpaper-professional-services-agreement"),
    "STATEMENT OF WORK SUMMARY\n\n1. Client: Cobalt Credit Union\n2. Service provider: Wick & Wren Design LLC\n3. SOW no.: 12\n4. Scope: Accessibility audit of the mobile app\n5. Fees: $18,500\n6. Deposit: $5,000 on signature\n7. Payment terms: Net 15\n8. Applicable law: Oregon\n",
    {
      "customer-name": "Cobalt Credit Union",
      "provider-name": "Wick & Wren Design LLC",
      "company-name": "Wick & Wren Design LLC",
      "sow-number": "12",
      "description-of": "Accessibility audit of the mobile app",
      "fees-whether": "$18,500",
      "payment-terms": "Net 15",
      governing: "Oregon",
    },
  ],
  [
    sample("services-agreement"),
    [
      "e.eml",
      email(
        "Jo,\n\nFinal position after today. Fee goes down from £9,000 to £8,200 per month. Start date moves to 10 January 2028. Payment within 45 days. The liability cap stays at £300,000. Interest on late payments is 5%.\n\n-----Original Message-----\nFrom: Jo\nSubject: Terms\n\nCustomer: Wold Farming Ltd\nSupplier: Brack Accounting LLP\n",
      ),
    ],
    {
      "monthly-fee": "8200",
      "start-date": "2028-01-10",
      "pay-each": "45",
      "liability-cap": "300000",
      bears: "5",
      "customer-name": "Wold Farming Ltd",
      "supplier-name": "Brack Accounting LLP",
    },
  ],
  [
    sample("employment-letter"),
    "Employee: Wen Zhao\nRole: Staff Engineer\nManager: Paula Greer\nStarts: Monday, March 6, 2028\nCompensation: $210,000 base + 12% bonus\nEquity: 8,000 options over 4 years\nPaid time off: 20 days\nSick leave: 10 days\nRelocation budget: $12,000\nRecruiter fee: $30,000\nPlease respond by February 4, 2028.\n",
    {
      "employee-name": "Wen Zhao",
      "job-title": "Staff Engineer",
      manager: "Paula Greer",
      "start-date": "2028-03-06",
      annual: "210000",
      eligible: "12",
      bonus: true,
      plans: "20",
      relocation: "12000",
      "the-company-will": true,
      reply: "2028-02-04",
    },
  ],
];

/** No rule has been changed on account of these. */
export const UNSEEN = [
  [
    legal("yc-safe-valuation-cap"),
    [
      "a.eml",
      email(
        "Pat,\n\nWe are in. Terms as discussed:\n\n* Investor entity: Bluestem Seed Fund I, LP\n* Company: Orchard Path, Inc.\n* Purchase amount: US$350,000\n* Valuation cap: US$18m\n* Wire date: 9 October 2028\n* Side letter: information rights only\n\nOur fund is based in Illinois, but Delaware law is fine.\n\nRuth",
      ),
    ],
    {
      investor: "Bluestem Seed Fund I, LP",
      "company-name": "Orchard Path, Inc.",
      purchase: "350000",
      "post-money": "18000000",
      governing: "Delaware",
    },
  ],
  [
    legal("one-page-saft"),
    doc(
      table(
        row("Term", "Details"),
        row("Issuer", "Aster Network Foundation"),
        row("Purchaser", "Milo Grant"),
        row("Purchase amount", "$60,000"),
        row("Token price", "$0.04"),
        row("Discount rate", "75%"),
        row("Lock-up", "12 months"),
      ),
    ),
    { "company-name": "Aster Network Foundation", investor: "Milo Grant", purchase: "60000", "discount-rate": "75" },
  ],
  [
    legal("commonpaper-mutual-nda"),
    "Can we get an NDA in place in order to explore a co-marketing deal? It should take effect on August 1, 2028 and last one year. Confidentiality obligations continue for three years. Our template says Delaware, but they insist on Georgia law and I agreed.",
    {
      purpose: "explore a co-marketing deal",
      effective: "2028-08-01",
      "mnda-term": "1 year",
      "expires-mnda": true,
      "confidentiality-term": "3 years",
      "confidentiality-term-from": true,
      governing: "Georgia",
    },
  ],
  [
    legal("stl-nda-form-fields"),
    doc(
      "NON-DISCLOSURE AGREEMENT",
      "This Agreement is made on October 20, 2026 between Tamarack Boats, Inc., a Michigan corporation (the “Company”), and Pike Marine Supply Corp., a Wisconsin corporation (the “Counterparty”). It replaces the letter of March 3, 2024.",
      "Each party shall protect the other’s information for two years.",
      "Michigan law governs this Agreement.",
    ),
    {
      "date-agreement": "2026-10-20",
      "company-name-company": "Tamarack Boats, Inc.",
      "state-of-incorporation": "Michigan",
      "company-name-counterparty": "Pike Marine Supply Corp.",
      "state-of-incorporation-2": "Wisconsin",
      "corporation-or-limited-liability-company": "corporation",
      "corporation-or-limited-liability-company-2": "corporation",
      "state-governing": "Michigan",
    },
  ],
  [
    legal("commonpaper-letter-of-intent"),
    "LOI inputs\nSeller: Brightwell Labs, Inc.\nCustomer: Canyon School District\nProduct: Brightwell Reader\nExpected ready date: January 15, 2029\nNDA date: June 6, 2028\n",
    {
      provider: "Brightwell Labs, Inc.",
      customer: "Canyon School District",
      product: "Brightwell Reader",
      "product-to-be": "2029-01-15",
      "non-disclosure-agreement-dated": "2028-06-06",
      "non-disclosure-agreement-dated-2": "2028-06-06",
    },
  ],
  [
    legal("techcontracts-saas-terms"),
    [
      "b.html",
      "<h1>Order summary</h1><ul><li><b>Provider:</b> Keel Metrics, Inc.</li><li><b>Provider address:</b> 700 Elm Street, Dallas, TX 75202</li><li><b>Subscription term:</b> 12 months</li><li><b>Auto-renewal:</b> 12 months</li><li><b>Limitation of liability:</b> $120,000</li><li><b>Cyber insurance:</b> $2,000,000</li><li><b>Governing law:</b> State of Texas</li></ul>",
    ],
    {
      "vendor-name": "Keel Metrics, Inc.",
      "vendor-address": "700 Elm Street, Dallas, TX 75202",
      "term-order": "12 months",
      "term-will": "12 months",
      "dollar-cap": "120000",
      governing: "Texas",
    },
  ],
  [
    legal("commonpaper-design-partner-agreement"),
    doc(
      table(
        row("Provider", "Nettle Health, Inc."),
        row("Product description", "A triage dashboard for urgent care"),
        row("Term", "12 months"),
        row("Fee", "$1,000 per month"),
        row("Payment terms", "Net 30"),
        row("Case study", "No"),
        row("Governing law", "Ohio"),
      ),
    ),
    {
      "company-name": "Nettle Health, Inc.",
      "product-desc": "A triage dashboard for urgent care",
      term: "12",
      "term-length": "months",
      "fees-partner-will-pay-provider": "1000",
      "fees-partner-will-pay-the": "30",
      "during-the-term": true,
      "provide-case": false,
      governing: "Ohio",
    },
  ],
  [
    sample("services-agreement"),
    "Ali, please draft for Hazel Veterinary Group Ltd (the customer) and Crane Payroll Ltd (the supplier). Services begin 2 October 2028. We pay £1,850 a month, billed quarterly. Their standard terms say 14 days but they accepted payment within 30 days. The pilot ran for 3 months. This contract lasts 12 months. Travel expenses are capped at £200.",
    {
      "customer-name": "Hazel Veterinary Group Ltd",
      "supplier-name": "Crane Payroll Ltd",
      "start-date": "2028-10-02",
      "monthly-fee": "1850",
      "monthly-or": "quarterly",
      "pay-each": "30",
      "agreement-continues": "12",
      "expenses-limit": "200",
      "the-customer-shall-repay": true,
    },
  ],
  [
    sample("employment-letter"),
    doc(
      "Dear Ms Okoye,",
      "We are pleased to offer you the position of Clinical Lead at Fernhill Care, Inc., starting on May 8, 2028. You will report to Martin Hale. Your annual salary will be $96,500. Your salary will be reviewed after 6 months. You will receive 18 days of paid time off.",
      "Please accept by April 14, 2028.",
    ),
    {
      "job-title": "Clinical Lead",
      "employer-name": "Fernhill Care, Inc.",
      "start-date": "2028-05-08",
      manager: "Martin Hale",
      annual: "96500",
      plans: "18",
      reply: "2028-04-14",
    },
  ],
  [
    sample("nda"),
    "Company name\tSorrel Instruments, Inc.\nCounterparty name\tDunlin Research Ltd\nCounterparty address\t3 Quay Lane, Bristol BS1 4DJ\nEffective\t1 Nov 2028\nNon-solicit\tNot needed\nReturn of materials\t15 days\nGoverning law\tColorado\n",
    {
      "company-name": "Sorrel Instruments, Inc.",
      "counterparty-name": "Dunlin Research Ltd",
      "counterparty-address": "3 Quay Lane, Bristol BS1 4DJ",
      effective: "2028-11-01",
      neither: false,
      within: "15",
      governing: "Colorado",
    },
  ],
];
