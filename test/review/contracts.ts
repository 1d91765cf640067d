import { FileHost } from "../../src/docx/file-host";
import { readContract } from "../../src/review/contract";
import { fromPlainText } from "../../src/review/text/plain";
import { fromSnapshot } from "../../src/review/text/source";
import { doc } from "../support/build";

export const plain = (...paragraphs) => readContract(fromPlainText(paragraphs.join("\n\n")));
export const snapshotOf = (...content) => new FileHost(doc(...content)).read();
export const word = async (...content) => readContract(fromSnapshot(await snapshotOf(...content)));

export const OPENING =
  "This Services Agreement (this “Agreement”) is made as of March 3, 2027 between Northfield Systems Ltd, a company registered in England (the “Supplier”), and Ash Retail, Inc., a Delaware corporation (the “Customer”).";

export const SERVICES = [
  "SERVICES AGREEMENT",
  OPENING,
  "1. Services",
  "1.1 The Supplier shall provide the services in Schedule 1 (the “Services”) for the charges stated there (the “Charges”).",
  "2. Payment",
  "2.1 The Customer shall pay the Charges for the Services within sixty (60) days after the date of each invoice.",
  "3. Term and Termination",
  "3.1 This Agreement shall continue for a period of two (2) years. It shall then renew automatically for successive terms of three (3) years unless either party gives 90 days’ written notice of non-renewal before the end of the current term.",
  "3.2 The Supplier may terminate this Agreement at any time without cause upon thirty (30) days’ written notice to the Customer.",
  "4. Liability",
  "4.1 The total aggregate liability of the Supplier under this Agreement shall not exceed $50,000.",
  "4.2 The Customer shall indemnify the Supplier against any claim that arises from the materials it supplies.",
  "5. Restrictions",
  "5.1 During the term of this Agreement, the Supplier shall not, directly or indirectly, engage in any business that competes with the business of the Customer in the United States.",
  "6. Governing Law",
  "6.1 This Agreement shall be governed by the laws of the State of New York, and the parties submit to the exclusive jurisdiction of its courts.",
  "IN WITNESS WHEREOF, the parties have signed this Agreement.",
  "Northfield Systems Ltd",
  "By: /s/ Jo Marsh",
  "Title: Director",
  "Schedule 1: Scope",
  "1. The Supplier shall host the shop and keep it running.",
];

export const NDA = [
  "NON-DISCLOSURE AGREEMENT",
  "This Agreement is made on 5 May 2027 between Ash Labs Ltd (the “Disclosing Party”) and Birch Capital LLP (the “Receiving Party”).",
  "1. “Proprietary Information” means all technical, financial and business information disclosed by the Disclosing Party, whether orally or in writing, and whether or not it is marked confidential.",
  "2. The Receiving Party shall use the Proprietary Information solely for the purpose of evaluating an investment, and for no other purpose.",
  "3. The Receiving Party shall not disclose Proprietary Information to any third party, and may disclose it only to its employees who need to know it.",
  "4. The Receiving Party shall not reverse engineer, decompile or disassemble any sample.",
  "5. This Agreement shall terminate five (5) years after its date.",
];
