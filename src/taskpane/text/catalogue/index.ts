import { AUTHOR } from "./author";
import { BATCH } from "./batch";
import { ENGINE } from "./engine";
import { FILL } from "./fill";
import { PANE } from "./pane";

/** All interface text, in English, German and French. The translations are model-written. */
export const CATALOGUE = { ...ENGINE, ...AUTHOR, ...BATCH, ...FILL, ...PANE };
