import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { isTypeDeclaration, membersNamed } from "./declared-types.ts";
import { metadataName } from "./member-names.ts";
import type { DeclaredType, Field, Member, Method } from "./model.ts";
import { hasAttribute, initializerOf, parametersOf, simpleName, typeParametersOf } from "./nodes.ts";
import type { Survey } from "./survey.ts";

/** The code of one type, ready to be walked once every type's members are known. */
export interface TypeCode {
  readonly type: DeclaredType;
  readonly methods: Method[];
  /** Members with an initializer, in order. */
  readonly initialized: Member[];
}

/** Lists a type's members in Roslyn's order, since a method's place among them is part of its closures' names. */
export class MemberLister implements TypeCode {
  readonly type: DeclaredType;
  readonly methods: Method[] = [];
  readonly initialized: Member[] = [];
  private readonly survey: Survey;
  private ordinal = 0;

  constructor(survey: Survey, type: DeclaredType) {
    this.survey = survey;
    this.type = type;
    if (type === survey.types.program) this.addMethod(survey.syntax.root, "<Main>$", true);
    const nestedTypes = new Set<string>();
    for (const part of type.nodes) {
      if (part.type !== "delegate_declaration" && part.childOfType("parameter_list"))
        this.addPrimaryConstructor(part);
      // A record class has EqualityContract and its getter.
      if (part.type === "record_declaration" && !part.has("struct")) this.ordinal += 2;
      for (const node of part.child("body")?.namedChildren ?? []) {
        if (!isTypeDeclaration(node)) this.addDeclaration(node);
        else if (!node.has("partial") || !nestedTypes.has(simpleName(node))) this.ordinal++;
        if (isTypeDeclaration(node)) nestedTypes.add(simpleName(node));
      }
    }
    this.addImplicitMembers();
    survey.constructors.set(
      type,
      this.methods.filter(({ name }) => name === ".ctor"),
    );
  }

  private addDeclaration(node: SyntaxNode): void {
    const isStatic = node.has("static");
    switch (node.type) {
      case "field_declaration":
      case "event_field_declaration":
        return this.addFields(node);
      case "property_declaration":
      case "indexer_declaration":
      case "event_declaration":
        return this.addProperty(node);
      case "enum_member_declaration":
        this.addMember("constant", simpleName(node), node, undefined, true);
        return;
      case "method_declaration": {
        // The two halves of a partial method are one member.
        if (node.has("partial") && node.child("body") && this.adoptBody(node)) return;
        const member = this.addMember("method", simpleName(node), node, node.child("returns"), isStatic);
        member.methods.push(this.addMethod(node, metadataName(this.survey.types, this.type, node), isStatic));
        return;
      }
      case "extension_declaration":
        return node
          .childOfType("extension_body")
          ?.namedChildren.forEach((inner) => this.addDeclaration(inner));
      default:
        if (/(structor|operator)_declaration$/.test(node.type))
          this.addMethod(node, metadataName(this.survey.types, this.type, node), isStatic);
    }
  }

  private adoptBody(node: SyntaxNode): boolean {
    const half = this.type.members
      .get(simpleName(node))
      ?.find((one) => one.node.has("partial") && !one.node.child("body"));
    const [declared] = half?.methods ?? [];
    if (declared)
      half?.methods.splice(0, 1, this.addMethod(node, declared.name, half.isStatic, declared.ordinal));
    return declared !== undefined;
  }

  private addFields(node: SyntaxNode): void {
    const declaration = node.childOfType("variable_declaration");
    for (const declarator of declaration?.childrenOfType("variable_declarator") ?? []) {
      const isConstant = node.has("const");
      const name = simpleName(declarator);
      const type = declaration?.child("type");
      const member = this.addMember(
        isConstant ? "constant" : "field",
        name,
        declarator,
        type,
        isConstant || node.has("static"),
      );
      if (!isConstant) this.addStorage(member, name, node);
      this.ordinal += node.type === "event_field_declaration" ? 3 : 1;
    }
  }

  private addProperty(node: SyntaxNode): void {
    const isStatic = node.has("static");
    const name = node.type === "indexer_declaration" ? "this[]" : simpleName(node);
    const member = this.addMember("property", name, node, node.child("type"), isStatic);
    const accessors = node.child("accessors")?.childrenOfType("accessor_declaration") ?? [];
    const isAbstract =
      node.has("abstract") ||
      node.has("extern") ||
      (!isStatic && node.parent?.parent?.type === "interface_declaration");
    this.ordinal++;
    if (!isAbstract && accessors.some((accessor) => !accessor.child("body"))) {
      this.addStorage(member, `<${metadataName(this.survey.types, this.type, node)}>k__BackingField`, node);
      this.ordinal++;
    }
    for (const accessor of accessors) {
      if (!accessor.child("body")) this.ordinal++;
      else
        member.methods.push(
          this.addMethod(
            accessor,
            metadataName(this.survey.types, this.type, node, accessor.child("name")?.text),
            isStatic,
          ),
        );
    }
    if (accessors.length === 0)
      member.methods.push(
        this.addMethod(node, metadataName(this.survey.types, this.type, node, "get"), isStatic),
      );
  }

  private addPrimaryConstructor(part: SyntaxNode): void {
    this.addMethod(part, ".ctor", false);
    if (part.type !== "record_declaration") return;

    const declared = new Set(
      part
        .child("body")
        ?.namedChildren.flatMap((node) =>
          (node.childOfType("variable_declaration")?.childrenOfType("variable_declarator") ?? [node]).map(
            simpleName,
          ),
        ),
    );
    for (const { name, type } of parametersOf(part)) {
      if (declared.has(nameOf(name)) || membersNamed(this.type, nameOf(name)).length > 0) continue;
      const member = this.addMember("property", nameOf(name), name, type, false);
      this.addStorage(member, `<${member.name}>k__BackingField`, name.parent ?? name);
      this.ordinal += 4;
    }
  }

  private addImplicitMembers(): void {
    const [node] = this.type.nodes;
    if (!node) return;
    if (node.type === "record_declaration") this.ordinal += this.countRecordMethods(node);
    const has = (name: string): boolean => this.methods.some((method) => method.name === name);
    const isValueType = node.type === "struct_declaration" || node.has("struct");
    if (isValueType) {
      if (!this.methods.some((one) => one.name === ".ctor" && parametersOf(one.node).length === 0))
        this.ordinal++;
    } else if (!has(".ctor") && !node.has("static") && /^(class|record)_/.test(node.type))
      this.addMethod(node, ".ctor", false);
    if (!has(".cctor") && this.initialized.some(({ isStatic }) => isStatic))
      this.addMethod(node, ".cctor", true);
  }

  /** ToString, PrintMembers, ==, !=, GetHashCode, two or three Equals, and for a class its means of copying. */
  private countRecordMethods(node: SyntaxNode): number {
    const written = ["ToString", "PrintMembers", "GetHashCode", "Equals", "Deconstruct"].filter((name) =>
      this.type.members.has(name),
    );
    const forClasses = node.has("struct") ? 0 : 2 + (this.type.base ? 1 : 0);
    return 7 + forClasses + (parametersOf(node).length > 0 ? 1 : 0) - written.length;
  }

  private addMember(
    kind: Member["kind"],
    name: string,
    node: SyntaxNode,
    type: SyntaxNode | undefined,
    isStatic: boolean,
  ): Member {
    const member: Member = { kind, name, node, type, isStatic, owner: this.type, methods: [] };
    if (!node.childOfType("explicit_interface_specifier"))
      this.type.members.set(name, [...(this.type.members.get(name) ?? []), member]);
    return member;
  }

  private addStorage(member: Member, name: string, declaration: SyntaxNode): void {
    member.field = addField(this.survey, member, name, hasAttribute(declaration, "NonSerialized"));
    if (initializerOf(member.node)) this.initialized.push(member);
  }

  private addMethod(node: SyntaxNode, name: string, isStatic: boolean, ordinal = this.ordinal++): Method {
    const { builder, syntax, methodAt } = this.survey;
    const typeParameters = node.type === "method_declaration" ? typeParametersOf(node) : [];
    const method = builder.addMethod(this.type.userClass, {
      name,
      ordinal,
      isStatic,
      node,
      range: syntax.rangeOf(node),
      typeParameters,
    });
    this.methods.push(method);
    if (name !== ".cctor" || !isTypeDeclaration(node)) methodAt.set(node, method);
    return method;
  }
}

export function addField(survey: Survey, member: Member, name: string, nonSerialized: boolean): Field {
  const { node, isStatic, owner } = member;
  return survey.builder.addField(owner.userClass, {
    name,
    label: member.name,
    node,
    range: survey.syntax.rangeOf(node.child("name") ?? node),
    isStatic,
    nonSerialized,
    facts: () => survey.factsOf(member),
  });
}
