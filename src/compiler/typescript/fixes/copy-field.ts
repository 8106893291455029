import { groupBy } from "../../closures/group-by.ts";
import type { Ways } from "../../fixes/candidates.ts";
import { isMemberThis } from "../scopes/lexical.ts";
import { isCallee } from "../syntax/nodes.ts";
import { isWritten } from "../syntax/targets.ts";
import { ownScope } from "./own-scope.ts";
import { placeBefore, type Local } from "./placement.ts";
import { freshName, outsideUses, type UdfSite } from "./udf-site.ts";

/** Ways to replace every `this.field` of the UDF with a local. Nothing else of `this` can be copied. */
export function copyFields(udf: UdfSite): { names: string[]; ways: Ways } {
  const { analysis, site, call } = udf;
  const uses = outsideUses(analysis, [site.node]).filter(({ binding }) => isMemberThis(binding));
  const accesses = new Set(uses.map(({ node }) => node.parent));
  const reads = analysis.model.tree.references.filter(
    // A field that stays behind is empty on the executor, and its copy would not be.
    ({ node, member }) =>
      accesses.has(node) &&
      member?.kind === "field" &&
      !member.nonSerialized &&
      !isWritten(node) &&
      !isCallee(node),
  );
  if (!call || reads.length === 0 || reads.length < uses.length) return { names: [], ways: [] };
  const taken = new Set<string>();
  const byField = groupBy(reads, ({ member }) => member!.name);
  const locals = Array.from(byField, ([field, references]): Local => {
    const name = freshName(analysis, call, field.replace(/^[#_]+(?=\D)/, ""), taken);
    return {
      keyword: "const",
      name,
      value: `this.${field}`,
      uses: references.map(({ node }) => node),
      read: name,
    };
  });
  const inPlace = placeBefore({ analysis, anchor: call, locals, moved: [] });
  return { names: [...byField.keys()], ways: [inPlace, ...ownScope(udf, locals)] };
}
