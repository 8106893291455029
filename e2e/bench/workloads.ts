export const ROWS = 1_000_000;
export const WARM_UPS = 2;
export const REPEATS = 7;
export const GROUPS = 100;
export const JOIN_KEYS = 10_000;

/** Each name is a prefix and the row's number. */
export const NAME_PREFIXES = { ascii: "customer-", "non-ascii": "клиент-é-" } as const;

export type Alphabet = keyof typeof NAME_PREFIXES;

/** What a timed job gives: its times in milliseconds, and a value to compare with the other engines'. */
export interface Timing {
  readonly times: readonly number[];
  readonly answer: string;
}
