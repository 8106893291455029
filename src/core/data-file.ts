/** A file that snippets read by name. */
export interface DataFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}
