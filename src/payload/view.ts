/** A payload as the inspector shows it, decoded from the bytes alone. */
export interface PayloadView {
  readonly methodId: string;
  readonly method: string;
  /** The target's simple type name; null for a static method. */
  readonly target: string | null;
  /** `headerBytes` plus the bytes of all `fields`. */
  readonly bytes: number;
  /** The leading bytes, which name the method and the target. */
  readonly headerBytes: number;
  readonly fields: readonly ValueView[];
}

export interface ValueView {
  /** A field name, an index or a key. */
  readonly name: string;
  readonly type: string;
  /** One short line. */
  readonly preview: string;
  /** Its span in the payload, with its name and everything inside it. */
  readonly offset: number;
  readonly bytes: number;
  readonly childCount: number;
  /** Decoded on demand, because a captured array may hold millions. */
  children(from: number, count: number): readonly ValueView[];
}
