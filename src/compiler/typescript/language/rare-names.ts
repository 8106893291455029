/** Globals that few snippets use. They are over half of the standard library, so they are read only on demand. */
export const RARE_NAMES =
  /Intl|Atomics|Reflect|DataView|(?!Uint8Array)(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array/;

/** No other declaration leads to one of them, except that `toLocaleString` and its kin take `Intl`'s options. */
export function mayUseRareNames(source: string): boolean {
  return RARE_NAMES.test(source) || /locale|\\u/i.test(source);
}
