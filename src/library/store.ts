/** By name. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** Where a library's files are kept. Paths have `/` between their parts, as in `mutual-nda/2/record.json`. */
export interface Store {
  /** The path of every file. */
  list(): Promise<string[]>;
  read(path: string): Promise<Uint8Array | undefined>;
  /**
   * Makes a folder appear with all its files, or not at all. False, with nothing written, if the folder is there
   * already. Nothing else is ever written, so writers need no lock. A store that can only be read lacks it.
   */
  create?(folder: string, files: Files): Promise<boolean>;
}
