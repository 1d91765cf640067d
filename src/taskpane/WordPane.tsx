import { type ReactElement, useState } from "react";
import { documentAddress } from "../word/surroundings";
import { WordHost } from "../word/word-host";
import { Pane } from "./Pane";

async function selfCheck(onProgress: (share: number) => void): Promise<string> {
  const [check, { platformName }] = await Promise.all([import("../word/self-check"), import("../word/platform")]);
  return check.selfCheck(platformName(), onProgress);
}

export function WordPane(): ReactElement {
  const [host] = useState(() => new WordHost());
  const [address] = useState(documentAddress);
  return <Pane host={host} address={address} selfCheck={selfCheck} />;
}
