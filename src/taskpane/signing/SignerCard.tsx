import { Checkbox, Field, Input, Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isEmail } from "../../signing/list";
import { DETAILS } from "../../signing/signers";
import { t } from "../text/t";
import type { Place } from "./places";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXS,
    paddingBottom: tokens.spacingVerticalS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  top: { display: "flex", alignItems: "center", justifyContent: "space-between" },
});

const LABELS = { party: "Signs for", name: "Name", title: "Job title", email: "E-mail address" } as const;

export function hasFault({ isSigned, email }: Place): boolean {
  return isSigned && email.trim() !== "" && !isEmail(email);
}

interface Props {
  readonly place: Place;
  readonly number: number;
  readonly onChange: (place: Place) => void;
  readonly onShow: () => void;
}

export function SignerCard({ place, number, onChange, onShow }: Props): ReactElement {
  const styles = useStyles();
  const title = t("Signature {0}", number);
  return (
    <div className={styles.card} role="group" aria-label={title}>
      <div className={styles.top}>
        <Checkbox
          label={<b>{title}</b>}
          checked={place.isSigned}
          onChange={() => onChange({ ...place, isSigned: !place.isSigned })}
        />
        <Link as="button" onClick={onShow}>
          {t("Show the line")}
        </Link>
      </div>
      {place.isSigned && (
        <>
          {DETAILS.map((detail) => (
            <Field
              key={detail}
              size="small"
              label={t(detail === "party" && place.witness ? "Witness for" : LABELS[detail])}
              validationMessage={
                detail === "email" && hasFault(place) ? t("Give a whole address, or none.") : undefined
              }
            >
              <Input value={place[detail]} onChange={(_, { value }) => onChange({ ...place, [detail]: value })} />
            </Field>
          ))}
          <Checkbox
            label={t("Signs as a witness")}
            checked={place.witness}
            onChange={() => onChange({ ...place, witness: !place.witness })}
          />
        </>
      )}
    </div>
  );
}
