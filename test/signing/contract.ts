import { cell, doc, row, table } from "../support/build";

export const RULE = "____________________";

/** Ready to sign, with whatever `more` adds. */
export const contract = (...more) =>
  doc(
    "Ash Ltd sells the goods to Birch Ltd.",
    table(
      row("Ash Ltd", "Birch Ltd"),
      row(
        cell(`By: ${RULE}`, "Name: Jo Park", "Title: Director", "Email: jo@ash.example", `Date: ${RULE}`),
        cell(`By: ${RULE}`, `Name: ${RULE}`, "Title:", "Date: ____ / ____ / ______"),
      ),
    ),
    "End.",
    ...more,
  );
