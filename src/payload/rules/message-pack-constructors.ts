import type { FieldDescriptor, TypeDescriptor } from "../../assembly/assembly.ts";
import { currentProcess } from "../../assembly/process.ts";
import { instanceFields, lineage } from "../contents.ts";
import { findType } from "../library-types.ts";

const DELEGATE_TYPE = /^(System\.)?(Func|Action|Predicate|Comparison)(<|$)|^\(.*\) =>/;
const KEYWORD_TYPE = /^(string|bool|boolean|char|byte|short|int|long|float|double|decimal|number|bigint)$/;

/** `<Size>k__BackingField` stands for the property `Size`. Case does not count. */
function memberName(fieldName: string): string {
  return fieldName.replace(/^<(.+)>k__BackingField$/, "$1").toLowerCase();
}

function hasMatchingConstructor(type: TypeDescriptor): boolean {
  if (!type.constructors?.length) return true;
  const memberTypes = new Map<string, string>();
  for (const name of lineage(type).flatMap((part) => part.properties ?? []))
    memberTypes.set(memberName(name), "");
  for (const field of instanceFields(type).values())
    if (!field.nonSerialized) memberTypes.set(memberName(field.name), field.type);
  return type.constructors.some((parameters) =>
    parameters.every(({ name, type: wanted }) => {
      const held = memberTypes.get(memberName(name));
      return (
        held !== undefined && (held === wanted || !KEYWORD_TYPE.test(held) || !KEYWORD_TYPE.test(wanted))
      );
    }),
  );
}

/** A type that MessagePack cannot construct: a class, or the delegate type of `field`. */
export type Unbuildable = { readonly type: TypeDescriptor } | { readonly field: FieldDescriptor };

/** MessagePack prepares a class together with the declared types of its members, even the null ones. */
export function findUnbuildable(type: TypeDescriptor, seen = new Set<TypeDescriptor>()): Unbuildable | null {
  if (seen.has(type) || type.assemblyName !== undefined) return null;
  seen.add(type);
  if (!hasMatchingConstructor(type)) return { type };
  for (const field of instanceFields(type).values()) {
    if (field.nonSerialized) continue;
    if (DELEGATE_TYPE.test(field.type)) return { field };
    const declared = field.typeId === undefined ? undefined : findType(currentProcess().loaded, field.typeId);
    const inside = declared && !declared.isAbstract && findUnbuildable(declared, seen);
    if (inside) return inside;
  }
  return null;
}
