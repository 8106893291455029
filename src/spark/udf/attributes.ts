/**
 * Lets a class's instances be captured by a UDF or broadcast, as C#'s `[Serializable]` does.
 * Its base classes need the mark too.
 */
export function serializable(
  _class: abstract new (...values: never[]) => unknown,
  _context?: unknown,
): void {}

/** Leaves a field out when its object is serialized, as C#'s `[NonSerialized]` does. */
export function nonSerialized(_field: unknown, _context?: unknown): void {}
