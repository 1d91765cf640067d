import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Caption1,
  Link,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { memo, type ReactElement } from "react";
import { groupBy } from "../../document/collections";
import type { Span } from "../../document/edit";
import type { Extent } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { TERM_NAMES, type TermName } from "../../review/terms/key-terms";
import { ProblemList } from "../ProblemList";
import { said } from "../text/said";
import { saidPlace, saidTitle } from "../text/said-in-review";
import { t, type TextKey } from "../text/t";
import type { Analysis } from "./analysis";

const useStyles = makeStyles({
  sections: { margin: `0 calc(-1 * ${tokens.spacingHorizontalM})` },
  list: { display: "grid", gap: tokens.spacingVerticalS },
  label: { color: tokens.colorNeutralForeground3 },
  value: { margin: 0, display: "grid", justifyItems: "start" },
});

/** A label, and what the contract says under it. A value without a place is not in the contract. */
type Row = readonly [
  label: string,
  values: readonly (readonly [text: string, at?: Extent & { readonly confidence?: number }])[],
];

interface Props {
  readonly analysis: Analysis;
  readonly onShow: (passage: Extent) => void;
  readonly onShowSpan: (span: Span) => void;
}

const DOUBTFUL = 0.5;

function rowsOf({ review: { terms, clauses, positions, contract } }: Analysis): (readonly [TextKey, readonly Row[]])[] {
  const keyTerms: Row[] = [
    [t("Parties"), terms.parties.map((party) => [party.role ? `${party.name} (${party.role})` : party.name, party])],
    ...Object.entries(TERM_NAMES).map(([name, label]): Row => {
      const term = terms[name as TermName];
      return [saidTitle(label), term ? [[shorten(term.value, 140), term]] : []];
    }),
    [
      t("Amounts"),
      terms.amounts.slice(0, 12).map((amount) => [`${amount.value} (${saidPlace(amount.place)})`, amount]),
    ],
    [
      t("Signatories"),
      terms.signatories.map((each) => [[each.name, each.title, each.party].filter(Boolean).join(", "), each]),
    ],
  ];
  const types = groupBy(
    clauses.filter(({ doubtful }) => !doubtful),
    ({ type }) => type,
  );
  const outline = contract.outline.filter(({ depth, parent }) => !parent || (depth < 2 && parent.kind === "schedule"));
  return [
    ["Key terms", keyTerms],
    [
      "As the playbook wants",
      positions
        .filter(({ verdict }) => verdict === "met")
        .map(({ title, passage, model }) => [
          model ? t("{0} (says the model)", saidTitle(title)) : saidTitle(title),
          [passage ? [saidPlace(passage.place), passage] : [t("Not in the contract")]],
        ]),
    ],
    [
      "Clauses by type",
      [...types].map(([type, own]) => [
        saidTitle(type),
        [...new Map(own.map((each) => [each.place, each])).values()].map((each) => [saidPlace(each.place), each]),
      ]),
    ],
    [
      "Defined terms",
      terms.definitions.length ? [["", terms.definitions.map(({ term, words }) => [term, words])]] : [],
    ],
    [
      "Outline",
      outline.length
        ? [
            [
              "",
              outline.map(({ kind, number, heading, first }) => [
                kind === "signatures"
                  ? said("Signatures")
                  : `${number ?? ""} ${heading ?? shorten(first.text, 50)}`.trim(),
                first,
              ]),
            ],
          ]
        : [],
    ],
  ];
}

/** What the contract says. A click on anything shows its words in the document. */
function Sections({ analysis, onShow, onShowSpan }: Props): ReactElement {
  const styles = useStyles();
  const { slips } = analysis;
  return (
    <Accordion className={styles.sections} collapsible multiple defaultOpenItems={["Key terms"]}>
      <AccordionItem value="slips">
        <AccordionHeader as="h2">
          {t("Proofreading")} ({slips.length})
        </AccordionHeader>
        <AccordionPanel>
          {slips.length ? <ProblemList problems={slips} onShow={onShowSpan} /> : t("Nothing was found.")}
        </AccordionPanel>
      </AccordionItem>
      {rowsOf(analysis).map(
        ([title, rows]) =>
          rows.length > 0 && (
            <AccordionItem key={title} value={title}>
              <AccordionHeader as="h2">{t(title)}</AccordionHeader>
              <AccordionPanel className={styles.list}>
                {rows.map(([label, values]) => (
                  <div key={label} className={styles.value}>
                    {label && <Caption1 className={styles.label}>{label}</Caption1>}
                    {!values.length && t("Not found")}
                    {values.map(([text, at], i) =>
                      at ? (
                        <Link key={i} as="button" onClick={() => onShow(at)}>
                          {(at.confidence ?? 1) < DOUBTFUL ? t("{0} (not sure)", text) : text}
                        </Link>
                      ) : (
                        <span key={i}>{text}</span>
                      ),
                    )}
                  </div>
                ))}
              </AccordionPanel>
            </AccordionItem>
          ),
      )}
    </Accordion>
  );
}

export const Overview = memo(Sections);
