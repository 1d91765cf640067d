import { locate } from "../../document/snapshot";
import type { Inspection } from "../../signing/inspect";
import { DETAILS, type Signer } from "../../signing/signers";

/** A signer as the user has corrected it. Those that were found come first, and then those that she has added. */
export interface Place extends Signer {
  readonly isSigned: boolean;
}

export function placesOf({ signers }: Inspection): Place[] {
  return signers.map((signer) => ({ ...signer, isSigned: true }));
}

/** After an edit to the document, corrections stay with each signer who is found as before. */
export function carriedOver(places: readonly Place[], before: Inspection, now: Inspection): Place[] {
  const found = placesOf(now).map((place, i) =>
    before.signers.length === now.signers.length &&
    DETAILS.every((detail) => before.signers[i]![detail] === place[detail])
      ? { ...places[i]!, fields: place.fields, lines: place.lines }
      : place,
  );
  const paragraphs = now.snapshot.stories.flatMap((story) => story.paragraphs);
  const added = places.slice(before.signers.length).flatMap((place) => {
    const { signature } = place.fields;
    const { text } = locate(before.snapshot, signature.paragraph).paragraph;
    const [same, ...others] = paragraphs.filter((each) => each.text === text);
    return same && !others.length ? { ...place, fields: { signature: { ...signature, paragraph: same.id } } } : [];
  });
  return [...found, ...added];
}
