import type { FieldInfo, TargetInfo } from "./inspection.ts";

/** The fields that travel with a delegate that never reads them, also inside `this` and parent closures. */
export function stowawaysOf(target: TargetInfo | null): FieldInfo[] {
  return (target?.fields ?? []).flatMap((field) => {
    if (field.nonSerialized) return [];
    return field.used ? stowawaysOf(field.inner) : [field];
  });
}
