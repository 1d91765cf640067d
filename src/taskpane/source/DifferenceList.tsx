import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Difference } from "../../assist/source/proposal";
import { TOPIC_TITLES } from "../text/catalogue/source";
import { inLanguage, type Section } from "../text/language";
import { said } from "../text/said";
import { Cited } from "./Cited";

const TITLES: Section = TOPIC_TITLES;

function subjectText(subject: string): string {
  return Object.hasOwn(TITLES, subject) ? inLanguage(subject, TITLES[subject]!, []) : said(subject);
}

export function DifferenceList({ differences }: { differences: readonly Difference[] }): ReactElement {
  return (
    <ul style={{ display: "grid", gap: 16, margin: 0, padding: 0, listStyle: "none" }}>
      {differences.map(({ subject, message, source, template }, i) => (
        <li key={i} style={{ display: "grid", gap: 4 }}>
          {subject && <Text weight="semibold">{subjectText(subject)}</Text>}
          <Text>{said(message)}</Text>
          {source && <Cited passage={source} part={source.part} />}
          {template && <Cited passage={template} />}
        </li>
      ))}
    </ul>
  );
}
