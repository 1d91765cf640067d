import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  Field,
  Select,
} from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Question } from "../../template/model";
import { t } from "../text/t";

interface Props {
  readonly question: Question;
  readonly others: readonly Question[];
  readonly onClose: (target?: Question) => void;
}

export function MergeDialog({ question, others, onClose }: Props): ReactElement {
  const [index, setIndex] = useState(0);
  return (
    <Dialog open onOpenChange={() => onClose()}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{t("Use one answer for both")}</DialogTitle>
          <DialogContent>
            {others.length ? (
              <Field label={t("“{0}” is the same as", question.label)}>
                <Select
                  select={{ style: { width: "100%" } }}
                  value={index}
                  onChange={(_, { value }) => setIndex(Number(value))}
                >
                  {others.map(({ id, label }, i) => (
                    <option key={id} value={i}>
                      {label}
                    </option>
                  ))}
                </Select>
              </Field>
            ) : (
              t("No other question takes this kind of answer.")
            )}
          </DialogContent>
          <DialogActions>
            <Button appearance="primary" disabled={!others.length} onClick={() => onClose(others[index])}>
              {t("Merge")}
            </Button>
            <Button onClick={() => onClose()}>{t("Cancel")}</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
