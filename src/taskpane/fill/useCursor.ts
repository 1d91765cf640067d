import { useEffect, useEffectEvent } from "react";
import type { Host } from "../../document/host";
import type { Question } from "../../template/model";
import { questionAt } from "../../template/places";
import { documentOf, type Session } from "../../template/session";
import type { Actions } from "./useSession";

/** Word reports every step of the cursor, so it is asked only once that rests. */
const REST = 200;

/** Tells of the question whose place the user has put her cursor on. */
export function useCursor(
  host: Host,
  session: Session,
  actions: Actions,
  onQuestion: (question: Question) => void,
): void {
  const look = useEffectEvent(async (): Promise<void> => {
    // As with showing a place, there is nothing to tell when Word is too busy for this.
    const selection = await host.selection(documentOf(session)).catch(() => undefined);
    const question = selection && questionAt(session, selection.start);
    if (question) onQuestion(question);
  });
  useEffect(() => {
    let timer: number | undefined;
    const stop = host.onSelect(() => {
      clearTimeout(timer);
      if (!actions.isShowing()) timer = window.setTimeout(() => void look(), REST);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [host, actions]);
}
