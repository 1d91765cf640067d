import { FileHost } from "../../src/docx/file-host";
import { findClause } from "../../src/library/numbered";
import { bold, doc, item, p } from "../support/build";

const CONTRACT = doc(
  item(0, bold("Fees")),
  item(1, "The Customer shall pay the fees in clause 9."),
  item(2, "by the Customer’s own transfer; and"),
  item(0, bold("Notices")),
  item(1, "The Customer shall write to the office."),
  p(bold("Schedule 1")),
  p("1. ", bold("Fees."), " They are fixed for a year."),
);
const label = async (wanted) => findClause(await new FileHost(CONTRACT).read(), wanted).label;

it.each([
  ["1", "1 Fees"],
  ["Clause 2.", "2 Notices"],
  ["notices", "2 Notices"],
  ["1 Fees", "1 Fees"],
  ["section 1.1 (a)", "1.1(a) by"],
  ["Customer's own", "1.1(a) by"],
  ["Schedule 1, clause 1", "Schedule 1, 1 Fees"],
])("finds “%s”", async (wanted, start) => expect((await label(wanted)).slice(0, start.length)).toBe(start));

it.each([
  ["Fees", "could mean 2 clauses, such as “1 Fees”, “Schedule 1, 1 Fees”"],
  ["Customer shall", "could mean 2 clauses"],
  ["clause 9", "has no clause “clause 9”"],
  ["", "Name a clause"],
])("does not guess at “%s”", (wanted, message) => expect(label(wanted)).rejects.toThrow(message));
