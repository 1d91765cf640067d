import { Button, Caption1Strong, Field, Input, Select, Textarea } from "@fluentui/react-components";
import { Fragment, type ReactElement, useState } from "react";
import { messageOf } from "../../../document/errors";
import type { Host } from "../../../document/host";
import { joinLines } from "../../../document/text";
import { POINTS } from "../../../review/nda/points";
import { CLAUSE_TYPES, freshId, LIMITED, type PlaybookFile, readPlaybook } from "../../../review/playbook/format";
import { selectedText } from "../../../review/redline/selection";
import { TERM_NAMES } from "../../../review/terms/key-terms";
import { Failure } from "../../Failure";
import { saidTitle } from "../../text/said-in-review";
import { t, type TextKey } from "../../text/t";
import { ToolScreen } from "../../ToolScreen";
import { SEVERITIES } from "../labels";
import { listOf, NO_OFFER, type Offer, offersOf, POSITIONS, type RuleFile, withOffers } from "./rule-draft";

interface Props {
  readonly host: Host;
  readonly playbook: PlaybookFile;
  /** Past the last rule for a new one. */
  readonly index: number;
  /** Without a rule, it is removed. */
  readonly onDone: (rule: RuleFile | undefined, types: PlaybookFile["types"]) => void;
  readonly onBack: () => void;
}

const WIDE = { style: { width: "100%" } };
const NEW_TYPE = "new";
const PLAIN = "plain";

export function RuleForm({ host, playbook, index, onDone, onBack }: Props): ReactElement {
  const { rules, types = {} } = playbook;
  const old = rules[index];
  const [rule, setRule] = useState<RuleFile>(
    old ?? { id: freshId(rules), clause: CLAUSE_TYPES[0], position: "required" },
  );
  const [offers, setOffers] = useState(() => offersOf(old));
  /** Set for a type of the firm's own: its examples, with an empty line between them. */
  const examplesOf = (clause = ""): string | undefined =>
    Object.hasOwn(types, clause) ? types[clause]!.join("\n\n") : undefined;
  const [examples, setExamples] = useState(() => examplesOf(old?.clause));
  const [error, setError] = useState<string>();
  const isNewType = examples !== undefined && !Object.hasOwn(types, rule.clause!);
  const isPlain = rule.text !== undefined;
  const hasSubject = !isPlain && !rule.term && !Object.hasOwn(POINTS, rule.clause!);

  const chooseTopic = (value: string): void => {
    if (value === PLAIN) {
      setRule({ ...rule, text: "", term: undefined, clause: undefined, title: undefined, position: undefined });
      return setExamples(undefined);
    }
    const term = LIMITED.find((each) => `term ${each}` === value);
    const clause = term ? undefined : value === NEW_TYPE ? "" : value.slice("clause ".length);
    setRule({ ...rule, term, clause, title: undefined, text: undefined, position: rule.position ?? "required" });
    setExamples(value === NEW_TYPE ? "" : examplesOf(clause));
  };
  const addSelection = async (): Promise<void> => {
    const snapshot = await host.read();
    const selection = await host.selection(snapshot);
    const text = selection ? joinLines(selectedText(snapshot, selection), " ").trim() : "";
    setError(text ? undefined : t("Select a clause in the document first."));
    if (text) setExamples((given) => [given?.trim(), text].filter(Boolean).join("\n\n"));
  };
  const save = (): void => {
    if (isPlain && !rule.text!.trim()) return setError(t("Write the rule in a sentence."));
    const own = examples === undefined ? undefined : listOf(examples, /\n\s*\n/);
    if (own && (!own.length || !rule.clause!.trim()))
      return setError(t("A type of your own needs a name and at least one example."));
    const given = (text: string | undefined): string | undefined => text?.trim() || undefined;
    const made = withOffers(
      {
        ...rule,
        clause: given(rule.clause),
        subject: hasSubject ? rule.subject : undefined,
        rationale: given(rule.rationale),
        comment: given(rule.comment),
      },
      offers,
    );
    const all = own ? { ...types, [made.clause!]: own } : playbook.types;
    try {
      readPlaybook({ ...playbook, name: "-", types: all, rules: [made] });
      onDone(made, all);
    } catch (failure) {
      setError(messageOf(failure).replace(/^Rule 1 \(.*?\): (.)/, (_, first: string) => first.toUpperCase()));
    }
  };

  const select = (
    label: TextKey,
    value: string,
    options: readonly (readonly [string, string])[],
    onChange: (value: string) => void,
  ): ReactElement => (
    <Field label={t(label)}>
      <Select select={WIDE} value={value} onChange={(_, data) => onChange(data.value)}>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
  const offerField = (i: number, name: keyof Offer, label: TextKey, hint?: TextKey): ReactElement => {
    const Control = name === "wording" ? Textarea : Input;
    return (
      <Field label={t(label)} hint={hint && !i ? t(hint) : undefined}>
        <Control
          value={offers[i]![name]}
          onChange={(_: unknown, { value }: { value: string }) =>
            setOffers(offers.with(i, { ...offers[i]!, [name]: value }))
          }
        />
      </Field>
    );
  };
  const topics: (readonly [string, string])[] = [
    [PLAIN, t("Anything, in my own words…")],
    ...LIMITED.map((term) => [`term ${term}`, t("{0} (can have a limit)", saidTitle(TERM_NAMES[term]))] as const),
    ...[...Object.keys(types), ...CLAUSE_TYPES.toSorted((a, b) => saidTitle(a).localeCompare(saidTitle(b)))].map(
      (type) => [`clause ${type}`, saidTitle(type)] as const,
    ),
    ...Object.entries(POINTS).map(([id, { title }]) => [`clause ${id}`, `NDA: ${saidTitle(title)}`] as const),
    [NEW_TYPE, t("A type of my own…")],
  ];

  return (
    <ToolScreen
      title={t("Rule")}
      onBack={onBack}
      bottom={
        <>
          <Failure error={error} />
          <Button appearance="primary" onClick={save}>
            {t("Keep the rule")}
          </Button>
        </>
      }
    >
      {select(
        "It is about",
        isPlain ? PLAIN : isNewType ? NEW_TYPE : rule.term ? `term ${rule.term}` : `clause ${rule.clause}`,
        topics,
        chooseTopic,
      )}
      {examples !== undefined && (
        <>
          {(isNewType || rule.clause !== old?.clause) && (
            <Field label={t("Name of the type")}>
              <Input value={rule.clause} onChange={(_, { value }) => setRule({ ...rule, clause: value })} />
            </Field>
          )}
          <Field label={t("Examples")} hint={t("A few clauses of this type, with an empty line between them.")}>
            <Textarea rows={5} resize="vertical" value={examples} onChange={(_, { value }) => setExamples(value)} />
          </Field>
          <div>
            <Button
              size="small"
              onClick={() => void addSelection().catch((failure: unknown) => setError(messageOf(failure)))}
            >
              {t("Add the selected text")}
            </Button>
          </div>
        </>
      )}
      {isPlain && (
        <Field
          label={t("The rule")}
          hint={t(
            "Only a language model can judge it, and it is sent to the model. Keep your reasons for the box below.",
          )}
        >
          <Textarea
            rows={3}
            resize="vertical"
            placeholder={t("The supplier may not subcontract without our consent.")}
            value={rule.text}
            onChange={(_, { value }) => setRule({ ...rule, text: value })}
          />
        </Field>
      )}
      {rule.position &&
        select(
          "Our position",
          rule.position,
          Object.entries(POSITIONS).map(([value, text]) => [value, t(text)]),
          (position) => setRule({ ...rule, position: position as RuleFile["position"] }),
        )}
      {hasSubject &&
        select(
          "Where it binds or favours",
          rule.subject ?? "",
          [
            ["", t("Either side")],
            ["us", t("Our side")],
            ["them", t("The other side")],
          ],
          (subject) => setRule({ ...rule, subject: (subject || undefined) as RuleFile["subject"] }),
        )}
      {select(
        "Severity",
        rule.severity ?? "medium",
        Object.entries(SEVERITIES).map(([value, [text]]) => [value, t(text)]),
        (severity) => setRule({ ...rule, severity: severity as RuleFile["severity"] }),
      )}
      <Field label={t("Why it matters")} hint={t("For your firm alone. It never enters a document.")}>
        <Textarea
          resize="vertical"
          value={rule.rationale ?? ""}
          onChange={(_, { value }) => setRule({ ...rule, rationale: value })}
        />
      </Field>
      <Field label={t("Comment for the other side")}>
        <Textarea
          resize="vertical"
          value={rule.comment ?? ""}
          onChange={(_, { value }) => setRule({ ...rule, comment: value })}
        />
      </Field>
      {offers.map((_, i) => (
        <Fragment key={i}>
          <Caption1Strong as="h2" style={{ margin: "8px 0 0" }}>
            {i ? t("Fallback {0}", i) : t("What we ask for")}
          </Caption1Strong>
          {rule.term &&
            rule.position !== "forbidden" &&
            (rule.term === "governingLaw" ? (
              offerField(i, "oneOf", "One of", "Places, with semicolons between them.")
            ) : (
              <>
                {offerField(i, "atLeast", "At least", "Such as 30 days.")}
                {offerField(i, "atMost", "At most")}
              </>
            ))}
          {offerField(
            i,
            "wording",
            "Wording",
            "{us}, {them}, {agreement} and a defined term such as {Fees} become the contract’s own words.",
          )}
        </Fragment>
      ))}
      <div style={{ display: "flex", flexWrap: "wrap", gap: 8 }}>
        <Button size="small" onClick={() => setOffers([...offers, NO_OFFER])}>
          {t("Add a fallback")}
        </Button>
        {old && (
          <Button size="small" onClick={() => onDone(undefined, playbook.types)}>
            {t("Remove the rule")}
          </Button>
        )}
      </div>
    </ToolScreen>
  );
}
