import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Span } from "../document/edit";
import type { Problem } from "../document/host";
import { said } from "./text/said";

interface Props {
  readonly problems: readonly Problem[];
  readonly onShow: (span: Span) => void;
}

/** What the engine has to say, each with the words that it is about. A click on those shows their place. */
export function ProblemList({ problems, onShow }: Props): ReactElement {
  return (
    <ul style={{ margin: 0, paddingLeft: 16 }}>
      {problems.map(({ message, quote, span }, i) => (
        <li key={i}>
          {said(message)}{" "}
          {quote &&
            (span ? (
              <Link as="button" inline onClick={() => onShow(span)}>
                “{quote}”
              </Link>
            ) : (
              `“${quote}”`
            ))}
        </li>
      ))}
    </ul>
  );
}
