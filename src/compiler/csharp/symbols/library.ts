import { libraryTypes } from "../../../dotnet/declarations.ts";
import {
  definitionNamed,
  definitionWithId,
  type Member as LibraryMember,
  type TypeDefinition as LibraryType,
} from "../../../dotnet/runtime/define.ts";
import {
  type Constant,
  CONSTRUCTOR,
  type Definition,
  INDEXER,
  type Member,
  type NamedType,
  type Parameter,
  type Type,
} from "./model.ts";
import {
  declaredTypeParameters,
  type ParsedParameter,
  SignatureParser,
  type SignatureTypes,
} from "./signature-parser.ts";
import {
  isValueType,
  keywordOf,
  named,
  once,
  selfType,
  typeParameter,
  withArity,
  withoutNullable,
} from "./types.ts";

const IMPLICIT_BASES = { class: "Object", struct: "ValueType", enum: "Enum", delegate: "Delegate" } as const;

const definitions = new Map<LibraryType, Definition>();

/** A library type by its metadata name. */
export function libraryType(id: string, ...typeArguments: Type[]): NamedType {
  const source = definitionWithId(id);
  if (!source) throw new Error(`The library declares no type ${id}.`);
  return named(adopt(source), typeArguments);
}

export function keywordType(keyword: string): NamedType | undefined {
  const source = definitionNamed(keyword);
  return source?.keyword === keyword ? named(adopt(source)) : undefined;
}

export function nullableOf(type: Type): Type {
  return isValueType(type) ? libraryType("System.Nullable`1", withoutNullable(type)) : type;
}

export const MAX_TUPLE_ELEMENTS = 7;

export function tupleOf(elements: readonly Type[], names?: readonly (string | undefined)[]): NamedType {
  return { ...libraryType(`System.ValueTuple\`${elements.length}`, ...elements), names };
}

export function implicitBase(category: Definition["category"]): NamedType[] {
  return category === "interface" ? [] : [libraryType(`System.${IMPLICIT_BASES[category]}`)];
}

/** The top-level types, hidden ones too. */
export const libraryDefinitions = once((): Definition[] =>
  libraryTypes.map(adopt).filter((definition) => !definition.outer),
);

function signatureTypes(namespace: string): SignatureTypes {
  return {
    find(name, typeArguments) {
      const source = definitionNamed(name, typeArguments.length, namespace);
      if (!source) throw new Error(`The library declares no type named ${name}.`);
      return named(adopt(source), typeArguments);
    },
    nullable: nullableOf,
    tuple: tupleOf,
  };
}

function adopt(source: LibraryType): Definition {
  const known = definitions.get(source);
  if (known) return known;
  const { id, namespace, header, keyword } = source;
  const category = source.category as Definition["category"];
  const outerSource = id.includes("+") ? definitionWithId(id.slice(0, id.lastIndexOf("+"))) : undefined;
  const outer = outerSource && adopt(outerSource);
  const typeParameters = source.typeParameters.map((name, index) =>
    typeParameter(name, source.shape.variance?.[index]),
  );
  const definition: Definition = {
    id,
    name: source.name.split(".").at(-1)!,
    namespace,
    category,
    keyword,
    modifiers: new SignatureParser(header, signatureTypes(namespace), []).modifiers(),
    outer,
    typeParameters,
    nested: new Map(),
    library: source,
    declarations: [],
    bases: once(() => {
      const parser = new SignatureParser(
        header.split(" : ")[1] ?? "",
        signatureTypes(namespace),
        typeParameters,
      );
      const listed =
        category !== "enum" && parser.peek() ? parser.list(() => parser.type() as NamedType) : [];
      const hasBase = keyword === "object" || listed[0]?.definition.category === "class";
      return hasBase ? listed : [...implicitBase(category), ...listed];
    }),
    members: once(() => membersOf(definition, source)),
    underlying: () => libraryType(source.shape.enumeration!.underlying.id),
  };
  definitions.set(source, definition);
  outer?.nested.set(withArity(definition.name, typeParameters.length), definition);
  return definition;
}

function membersOf(owner: Definition, source: LibraryType): Member[] {
  const members = [...source.members].map(([signature, member]) => parseMember(owner, signature, member));
  if (owner.category === "delegate") {
    const signature = source.header.replace("delegate ", "").replace(/[\w.]+(<[^<>]*>)?\(/, "Invoke(");
    members.push({ ...parseMember(owner, signature, {}), library: undefined });
  }
  for (const [name, value] of source.enumValues) members.push(enumMember(owner, name, () => value));
  return members;
}

export function enumMember(owner: Definition, name: string, constant: () => Constant): Member {
  return { ...plainMember(owner, "field", name, selfType(owner)), isStatic: true, constant };
}

/** A public instance member without parameters, to be refined by the caller. */
export function plainMember(owner: Definition, kind: Member["kind"], name: string, type: Type): Member {
  const shape = { modifiers: new Set<string>(), parameters: [], typeParameters: [] };
  return { ...shape, kind, name, owner, type, accessibility: "public", isStatic: false };
}

function parseMember(owner: Definition, signature: string, member: LibraryMember): Member {
  const typeParameters = declaredTypeParameters(signature);
  const inScope = [...owner.typeParameters, ...typeParameters];
  const parser = new SignatureParser(signature, signatureTypes(owner.namespace), inScope);
  const modifiers = parser.modifiers();
  const { name, type } = parseHead(parser, owner, modifiers);
  const isMethod = parser.accept("(");
  const parsed = isMethod ? parser.parameters(")") : parser.accept("[") ? parser.parameters("]") : [];
  const kind = isMethod ? "method" : parser.peek() === "{" ? "property" : "field";
  const canSet = kind === "property" ? /\bset;/.test(signature) : member.set !== undefined;
  return {
    ...plainMember(owner, kind, name, type),
    modifiers,
    isStatic: modifiers.has("static") || modifiers.has("const"),
    isExtension: parsed[0]?.modifier === "this",
    parameters: parsed.map((parameter) => toParameter(parameter, owner)),
    typeParameters,
    getter: isMethod ? undefined : { accessibility: "public" },
    setter: canSet ? { accessibility: "public" } : undefined,
    library: { signature, member },
    constant: modifiers.has("const") ? (member.get as () => Constant) : undefined,
  };
}

function parseHead(
  parser: SignatureParser,
  owner: Definition,
  modifiers: ReadonlySet<string>,
): { name: string; type: Type } {
  if (parser.peek(1) === "(" && parser.peek()!.split(".").at(-1) === owner.name) {
    parser.next();
    return { name: CONSTRUCTOR, type: selfType(owner) };
  }
  if (parser.accept("operator"))
    return { name: `operator ${modifiers.has("implicit") ? "implicit" : "explicit"}`, type: parser.type() };
  const type = parser.type();
  if (parser.accept("operator")) return { name: `operator ${parser.until("(")}`, type };
  if (parser.accept("this")) return { name: INDEXER, type };
  const name = parser.next();
  if (parser.peek() === "<") parser.until("(");
  return { name, type };
}

function toParameter({ modifier, type, name, defaultText }: ParsedParameter, owner: Definition): Parameter {
  return {
    name,
    type,
    passing: modifier === "out" || modifier === "ref" ? modifier : undefined,
    isParams: modifier === "params",
    optional:
      defaultText === undefined
        ? undefined
        : { text: defaultText, value: () => parseDefault(defaultText, withoutNullable(type), owner) },
  };
}

function parseDefault(text: string, type: Type, owner: Definition): Constant | undefined {
  if (text === "default") return undefined;
  if (text.startsWith("'")) return (JSON.parse(`"${text.slice(1, -1)}"`) as string).charCodeAt(0);
  const constant = /^([A-Za-z][\w.]*)\.(\w+)$/.exec(text);
  if (constant) {
    const { definition } = signatureTypes(owner.namespace).find(constant[1], []) as NamedType;
    return definition.members().find(({ name }) => name === constant[2])!.constant!();
  }
  const value = JSON.parse(text.replace(/(?<=\d)[Lfd]$/, "")) as Constant;
  return typeof value === "number" && keywordOf(type).endsWith("long") ? BigInt(value) : value;
}
