import type { Control, Extent, Field, Paragraph, ParagraphId, Snapshot, Story } from "../../document/snapshot";
import type { Package } from "../package";
import type { XmlElement } from "../xml/element";
import type { Styles } from "./styles";

/** A snapshot, and where in the package each piece of it came from. */
export interface Reading {
  readonly pkg: Package;
  readonly snapshot: Snapshot;
  readonly styles: Styles;
  readonly sources: ReadonlyMap<ParagraphId, ParagraphSource>;
  /** The element that holds each story. */
  readonly containers: ReadonlyMap<Story, XmlElement>;
}

export interface ParagraphSource {
  readonly paragraph: Paragraph;
  readonly element: XmlElement;
  /** In text order, without gaps. */
  readonly pieces: readonly Piece[];
  /** Every field that has a node in this paragraph, wherever it began. */
  readonly fields: readonly FieldSource[];
  readonly controls: readonly (readonly [Control, XmlElement])[];
  /** The same paragraph in a text box's fallback copy. */
  readonly twins: ParagraphSource[];
}

/** The child of a run (or the equation) that some of a paragraph's text stands for. */
export interface Piece extends Extent {
  readonly node: XmlElement;
}

export interface FieldSource {
  /** Set if the field begins and ends in one paragraph. */
  field?: Field;
  /** Its `fldChar`s and all that stands in its instruction, or its one `fldSimple`. */
  readonly nodes: XmlElement[];
}
