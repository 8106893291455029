import ts from "typescript";
import { code, type Code } from "../syntax/code.ts";
import { isCallee, privateMemberNamed } from "../syntax/nodes.ts";
import { quoted, type EmitContext, type PrivateName } from "./context.ts";

export function privateNameOf(context: EmitContext, name: ts.PrivateIdentifier): PrivateName {
  const declaration = privateMemberNamed(name)!;
  const { privateNames } = context;
  if (!privateNames.has(declaration)) {
    let text = name.text;
    while ([...privateNames.values()].some((other) => other.text === text)) text += "$";
    const variable = context.name(`private${privateNames.size}`);
    privateNames.set(declaration, { isField: ts.isPropertyDeclaration(declaration), text, variable });
  }
  return privateNames.get(declaration)!;
}

/** `#name` where it stands by itself, before `in`. */
export function emitPrivateName(context: EmitContext, name: ts.PrivateIdentifier): string {
  const known = privateNameOf(context, name);
  return known.isField ? known.text : known.variable;
}

export function emitPrivateAccess(
  context: EmitContext,
  node: ts.PropertyAccessExpression,
  name: ts.PrivateIdentifier,
): Code {
  const known = privateNameOf(context, name);
  const object = context.emit(node.expression);
  if (known.isField) return code`${object}.${{ node: name, code: known.text }}`;
  const member = { node: name, code: `[${known.variable}]` };
  // Calling a member that is not there throws by itself.
  return isCallee(node)
    ? [object, member]
    : code`(${context.helper("withPrivate")}(${object}, ${known.variable}))${member}`;
}

/**
 * Declares every private name around `rest`, which is all the assembly's code: lambdas are lifted out of their
 * classes. Each field has a class of its own, so that an executor can add it to an object without a constructor.
 */
export function withPrivateNames(context: EmitContext, rest: Code): Code {
  return [...context.privateNames.values()].reduce<Code>(
    (inside, { isField, text, variable }) =>
      isField
        ? code`return class ${variable} extends ${context.helper("Stamp")} { ${text};
constructor(object, value) { super(object); this.${text} = value; }
static get(object) { return object.${text}; }
static set(object, value) { object.${text} = value; }
static load() { ${inside} } }.load();`
        : code`const ${variable} = ${context.helper("privateKey")}(${quoted(text)});\n${inside}`,
    rest,
  );
}
