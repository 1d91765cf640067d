import { WordHost } from "../../src/word/word-host";
import { StandIn } from "../word/stand-in";
import { connect } from "../word/stand-in/runtime";

/** Opens a document in the stand-in for Word. */
export async function openInWord(bytes, options = {}) {
  const word = new StandIn(bytes, options);
  await connect(word);
  return { word, host: new WordHost() };
}
