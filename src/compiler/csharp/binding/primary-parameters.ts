import { primaryConstructor } from "../symbols/implicit-members.ts";
import { plainMember } from "../symbols/library.ts";
import type { Definition, Member } from "../symbols/model.ts";
import type { Unit } from "./unit.ts";

const known = new WeakMap<Definition, readonly Member[]>();

/** The fields that keep those parameters of a primary constructor which other members use. */
export function capturedParameters(unit: Unit, owner: Definition): readonly Member[] {
  let members = known.get(owner);
  if (!members) {
    const primary = primaryConstructor(owner.members());
    const fields = primary && unit.closures.methodAt.get(primary.node!)?.owner.fields;
    members = (primary?.parameters ?? []).flatMap(({ name, type, node }): Member[] => {
      const storage = { name: `<${name}>P` };
      if (!fields?.some((field) => field.name === storage.name)) return [];
      return [{ ...plainMember(owner, "field", name, type), accessibility: "private", node, storage }];
    });
    known.set(owner, members);
  }
  return members;
}
