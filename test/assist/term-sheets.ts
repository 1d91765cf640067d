// Made-up sources, each with its template and the answers that it gives. A key is the start of a question's id.
import { cell, doc, heading, item, row, table } from "../support/build";
import { sample } from "../support/source";

export const [SERVICES, NDA, OFFER] = ["services-agreement", "nda", "employment-letter"].map(sample);

export const LEASE = doc(
  "This lease is made on [Lease Date] between [Landlord Name] (the “Landlord”) and [Tenant Name] (the “Tenant”).",
  "The Landlord lets [Property Address] to the Tenant for [__] months from [Commencement Date].",
  "The Tenant shall pay rent of £[______] per month, and a deposit of £[______].",
  "[Optional: The Tenant may keep a pet.] Either party may end this lease on [__] months’ written notice.",
);

export const SAFE = doc(
  "THIS CERTIFIES THAT in exchange for the payment by [Investor Name] (the “Investor”) of $[_____] (the “Purchase Amount”) on or about [Date of Safe], [Company Name], a [State of Incorporation] corporation (the “Company”), issues to the Investor the right to certain shares.",
  "The “Post-Money Valuation Cap” is $[_____].",
  "All rights are governed by the laws of the State of [Governing Law Jurisdiction].",
);

const STATEMENT = doc(
  "Statement of work between {{ client_name }} and {{ consultant_name }}, starting {{ start_date }}.",
  "The day rate is {{ day_rate }}. Invoices are due within {{ payment_days }} days. Notices go to {{ client_email }}.",
  "{%p for d in deliverables %}",
  "{{ d }}",
  "{%p endfor %}",
  table(
    row("Milestone", "Due", "Amount"),
    row("{%tr for m in milestones %}", "", ""),
    row("{{ m.name }}", "{{ m.due_date }}", "{{ m.amount }}"),
    row("{%tr endfor %}", "", ""),
  ),
);

export const SEEN = [
  [
    SERVICES,
    `HEADS OF TERMS
Date: 2 February 2027

Client: Ash Retail Ltd (company no. 04455667), incorporated in England and Wales
Vendor: Northfield Systems Limited, a company registered in Scotland with number SC123456
Scope of work: Hosting and support of the web shop
Commencement: 1 April 2027
Fees: £4,500 per month + VAT
Billing: quarterly in arrears
Payment terms: Net 45
Late payment interest: 3% above base
Initial term: 2 years, then terminable on 90 days' notice
Cap on liability: £250k
Client contact: Priya Nair
Jurisdiction: non-exclusive`,
    {
      "customer-name": "Ash Retail Ltd",
      "customer-reg": "04455667",
      "place-of-incorporation": "England and Wales",
      "supplier-name": "Northfield Systems Limited",
      "place-of-incorporation-2": "Scotland",
      "supplier-reg": "SC123456",
      services: "Hosting and support of the web shop",
      "start-date": "2027-04-01",
      "monthly-fee": "4500",
      "monthly-or": "quarterly",
      "pay-each": "45",
      bears: "3",
      "agreement-continues": "24",
      "either-party": "90",
      "liability-cap": "250000",
      "customers-contact": "Priya Nair",
      exclusive: "non-exclusive",
    },
  ],
  [
    SERVICES,
    `From: Dan Okafor <dan@example.com>
Date: 3 March 2027
Subject: Birch deal

Hi Sam,

Could you draw up the services agreement? The customer is Birch Foods Ltd and the supplier is Quill Digital Ltd.
They start on 3 May 2027 and we agreed a fee of £6,200 a month, invoiced monthly. They asked for 60 days to
pay, but we settled on payment within 30 days. It runs for 18 months. Liability is capped at £100,000, not the
£500,000 that they wanted. No service levels. Maria Costa will sign for Birch.

Thanks, Dan`,
    {
      "customer-name": "Birch Foods Ltd",
      "supplier-name": "Quill Digital Ltd",
      "start-date": "2027-05-03",
      "monthly-fee": "6200",
      "monthly-or": "monthly",
      "pay-each": "30",
      "agreement-continues": "18",
      "liability-cap": "100000",
      "the-supplier-shall-answer": false,
      "customer-signatory": "Maria Costa",
    },
  ],
  [
    SERVICES,
    doc(
      heading("Proposal"),
      table(
        row("", "Customer", "Supplier"),
        row("Name", "Elm Housing Association", "Tern Cleaning Ltd"),
        row("Company number", "07788990", "11223344"),
        row("Signatory", "Ivo Marsh, Director", "Lena Holt"),
      ),
      "Commercial terms",
      table(
        row("Item", "Details", "Notes"),
        row("Start date", "14 June 2027", "was 1 June 2027"),
        row("Set-up fee", "£2,000", ""),
        row("Annual fee", "£54,000", "fixed"),
        row("Expenses", "Up to £400 per month", ""),
        row("Support response time", "8 working hours", ""),
        row("Notice period", "3 months", ""),
      ),
    ),
    {
      "customer-name": "Elm Housing Association",
      "supplier-name": "Tern Cleaning Ltd",
      "customer-reg": "07788990",
      "supplier-reg": "11223344",
      "customer-signatory": "Ivo Marsh",
      "supplier-signatory": "Lena Holt",
      "start-date": "2027-06-14",
      "expenses-limit": "400",
      "the-customer-shall-repay": true,
      "the-supplier-shall-answer": true,
      "service-levels": "8",
    },
  ],
  [
    SERVICES,
    [
      "terms.md",
      `# Deal summary

## Supplier
**Name:** Larch Analytics Ltd
**Company number:** 09876543

## Customer
**Name:** Fir & Sons plc
**Company number:** 01230123

## Services
Monthly sales reporting and forecasting.

## Commercials
| Term | Value |
|---|---|
| Price | GBP 3,000 pcm |
| Duration | thirty-six (36) months |
| Liability limit | TBC |
| Personal data | Yes |
`,
    ],
    {
      "supplier-name": "Larch Analytics Ltd",
      "supplier-reg": "09876543",
      "customer-name": "Fir & Sons plc",
      "customer-reg": "01230123",
      services: "Monthly sales reporting and forecasting",
      "monthly-fee": "3000",
      "agreement-continues": "36",
      "personal-data": true,
    },
  ],
  [
    SERVICES,
    doc(
      "MASTER SUPPLY CONTRACT",
      "This Contract is made on 9 January 2026 between Alder Freight Ltd, a company incorporated in England and Wales with company number 05556677 (the “Provider”), and Moss Garden Centres Ltd, registered in Scotland under number SC445566 (the “Client”).",
      item(0, "Charges"),
      item(
        1,
        "The Client shall pay the Provider £8,000 per month (the “Fee”). Each invoice is payable within twenty-one (21) days of its date.",
      ),
      item(1, "Overdue sums carry interest at 2% a year above base rate."),
      item(0, "Term"),
      item(
        1,
        "This Contract commences on 1 February 2026 and shall continue for a period of three (3) years. Either party may terminate it on 120 days’ written notice.",
      ),
      item(0, "Liability"),
      item(1, "The Provider’s total liability shall not exceed £96,000."),
    ),
    {
      "agreement-is-dated": "2026-01-09",
      "supplier-name": "Alder Freight Ltd",
      "place-of-incorporation-2": "England and Wales",
      "supplier-reg": "05556677",
      "customer-name": "Moss Garden Centres Ltd",
      "place-of-incorporation": "Scotland",
      "customer-reg": "SC445566",
      "monthly-fee": "8000",
      "pay-each": "21",
      bears: "2",
      "start-date": "2026-02-01",
      "agreement-continues": "36",
      "either-party": "120",
      "liability-cap": "96000",
    },
  ],
  [
    OFFER,
    `New hire request
- Candidate: Noor Haddad
- Home address: 48 Alder Lane, Austin, TX 78701
- Position: Senior Data Engineer (full-time)
- Reports to: Wes Tanaka
- Location: Denver
- First day: August 2, 2027
- Base: $165k
- Target bonus: 15%
- PTO: 25 days
- Relocation: none
- Background check: required
- Offer expires: July 9, 2027`,
    {
      "employee-name": "Noor Haddad",
      "employee-address": "48 Alder Lane, Austin, TX 78701",
      "job-title": "Senior Data Engineer",
      "full-time": "full-time",
      manager: "Wes Tanaka",
      office: "Denver",
      "start-date": "2027-08-02",
      annual: "165000",
      bonus: true,
      eligible: "15",
      plans: "25",
      "the-company-will": false,
      "and-on-a": true,
      reply: "2027-07-09",
    },
  ],
  [
    OFFER,
    `Hi Pat,

Please prepare an offer for Tomas Reyes. He'll join us as Product Designer on September 13, 2027, part-time, in our
Portland office, reporting to Ana Silva. His current salary is $70,000. We are offering a salary of $82,000 a year,
paid every two weeks, with 15 days of vacation. There is no bonus for this role. We'll cover moving costs up to $5,000.
He should reply by August 20, 2027.`,
    {
      "employee-name": "Tomas Reyes",
      "job-title": "Product Designer",
      "start-date": "2027-09-13",
      "full-time": "part-time",
      office: "Portland",
      manager: "Ana Silva",
      annual: "82000",
      twice: "every two weeks",
      plans: "15",
      bonus: false,
      relocation: "5000",
      "the-company-will": true,
      reply: "2027-08-20",
    },
  ],
  [
    OFFER,
    doc(
      table(
        row("Employer", "Employee", "Job title", "Start date", "Monthly salary"),
        row("Kestrel Labs, Inc.", "Mia Chen", "Analyst", "2027-10-04", "$6,000"),
      ),
    ),
    {
      "employer-name": "Kestrel Labs, Inc.",
      "employee-name": "Mia Chen",
      "job-title": "Analyst",
      "start-date": "2027-10-04",
    },
  ],
  [
    NDA,
    `NDA request

Company\tHeron Robotics, Inc., a Delaware corporation
Other party\tWren Capital LLC, 200 Pine Street, Seattle, WA 98101
Effective date\tMarch 15, 2027
Purpose\tevaluate a possible investment
Confidentiality period\t5 years
Non-solicit\t18 months
Governing law\tthe laws of the State of New York
Company signatory\tJo Li, Chief Executive Officer`,
    {
      "company-name": "Heron Robotics, Inc.",
      "state-of": "Delaware",
      "counterparty-name": "Wren Capital LLC",
      "counterparty-address": "200 Pine Street, Seattle, WA 98101",
      effective: "2027-03-15",
      project: "evaluate a possible investment",
      duties: "5",
      term: "The duties in this agreement end [three (3)] years after the Effective Date.",
      whom: "18",
      neither: true,
      governing: "New York",
      "company-signatory-name": "Jo Li",
      "company-signatory-title": "Chief Executive Officer",
    },
  ],
  [
    NDA,
    `Morning! We need an NDA, effective April 1, 2027. The counterparty is Osprey Health Corp. Their address is 9 Bay Road, Tampa, FL 33602.
They wanted Florida law but we agreed on California law. Please drop the non-solicit. Documents should be destroyed within 30 days of a request.
Could we make it 2 years?`,
    {
      effective: "2027-04-01",
      "counterparty-name": "Osprey Health Corp.",
      "counterparty-address": "9 Bay Road, Tampa, FL 33602",
      governing: "California",
      neither: false,
      within: "30",
      "return-or": "destroy",
    },
  ],
  [
    LEASE,
    `1. Lessor – Oak Estates Ltd
2. Lessee – Mr J. R. Patel
3. Premises – Flat 2, 17 Mill Street, York YO1 6AB
4. Term – one year from 1 July 2027
5. Rent – £1,150 pcm
6. Security deposit – £1,325
7. Notice – two months`,
    {
      landlord: "Oak Estates Ltd",
      tenant: "Mr J. R. Patel",
      property: "Flat 2, 17 Mill Street, York YO1 6AB",
      "property-address-to": "12",
      commencement: "2027-07-01",
      "tenant-shall": "1150",
      "month-and": "1325",
      "party-may": "2",
    },
  ],
  [
    SAFE,
    `Good news: Marlin Ventures LP will invest $500k on a SAFE with a post-money valuation cap of $12 million. The last round was at $8M.
The company is Sable AI, Inc., a Delaware corporation. California law is fine.`,
    {
      investor: "Marlin Ventures LP",
      purchase: "500000",
      "post-money": "12000000",
      company: "Sable AI, Inc.",
      state: "Delaware",
      governing: "California",
    },
  ],
  [
    STATEMENT,
    doc(
      table(
        row("Client", cell("Reed Media Ltd", "Email: legal@example.com")),
        row("Consultant", "Ola Berg"),
        row("Kick-off", "10 May 2027"),
        row("Rate", "£650 per day"),
        row("Payment", "14 days from invoice"),
      ),
      heading("Deliverables"),
      item(0, "Brand audit"),
      item(0, "Style guide"),
      heading("Milestones"),
      table(
        row("Milestone", "Due date", "Fee"),
        row("Discovery", "1 June 2027", "£3,000"),
        row("Launch", "2 August 2027", "£9,500"),
        row("Total", "", "£12,500"),
      ),
    ),
    {
      "client-name": "Reed Media Ltd",
      "client-email": "legal@example.com",
      consultant: "Ola Berg",
      start: "2027-05-10",
      "day-rate": "650",
      payment: "14",
      deliverables: ["Brand audit", "Style guide"],
      milestones: [
        { name: "Discovery", due_date: "June 1, 2027", amount: "£3,000" },
        { name: "Launch", due_date: "August 2, 2027", amount: "£9,500" },
      ],
    },
  ],
];
