import { AUTHOR } from "./author";
import { BATCH } from "./batch";
import { DRAFT } from "./draft";
import { ENGINE } from "./engine";
import { FILL } from "./fill";
import { PANE } from "./pane";
import { REVIEW } from "./review";

/** All interface text, in English, German and French. The translations are model-written. */
export const CATALOGUE = { ...ENGINE, ...AUTHOR, ...BATCH, ...DRAFT, ...REVIEW, ...FILL, ...PANE };
