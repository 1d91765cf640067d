import { ASK } from "./ask";
import { ASSIST } from "./assist";
import { AUDIT } from "./audit";
import { AUTHOR } from "./author";
import { BATCH } from "./batch";
import { DRAFT } from "./draft";
import { ENGINE } from "./engine";
import { FILL } from "./fill";
import { LIBRARY } from "./library";
import { MODEL } from "./model";
import { PANE } from "./pane";
import { REVIEW } from "./review";
import { SIGNING } from "./signing";
import { SOURCE } from "./source";

/** All interface text, in English, German and French. The translations are model-written. */
export const CATALOGUE = {
  ...ASK,
  ...ASSIST,
  ...AUDIT,
  ...LIBRARY,
  ...MODEL,
  ...SIGNING,
  ...SOURCE,
  ...ENGINE,
  ...AUTHOR,
  ...BATCH,
  ...DRAFT,
  ...REVIEW,
  ...FILL,
  ...PANE,
};
