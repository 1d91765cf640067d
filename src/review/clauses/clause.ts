import type { Rated } from "../contract";

export interface Clause extends Rated {
  readonly type: string;
  /** Too doubtful to be listed, but too likely for anyone to be told that the contract has no such clause. */
  readonly doubtful: boolean;
}
