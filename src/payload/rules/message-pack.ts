import type { TypeDescriptor } from "../../assembly/assembly.ts";
import { typeOf } from "../../assembly/reflection.ts";
import type { NativeError } from "../../core/problem.ts";
import { anatomyOf, type Contents, lineage, type Perspective, typeNameOf } from "../contents.ts";
import { Tag } from "../format.ts";
import { payloadProblems } from "../problems.ts";
import {
  captureError,
  type CaptureRules,
  type Cargo,
  fieldOf,
  isDriverType,
  type Slot,
  slotsIn,
  SPARK_ASSEMBLY,
  variableName,
} from "./capture.ts";
import { findUnbuildable, runConstructor } from "./message-pack-constructors.ts";

const EXCEPTION = "MessagePack.MessagePackSerializationException";
const ANONYMOUS = "<>f__AnonymousType";
/** These have a constructor without parameters, so MessagePack gets as far as their link to the JVM. */
const CONSTRUCTIBLE_HANDLES = new Set(["Microsoft.Spark.SparkContext", "Microsoft.Spark.Sql.Builder"]);
const MAX_DEPTH = 500;

function failedTo(verb: "serialize" | "deserialize", inner?: NativeError): NativeError {
  return { type: EXCEPTION, message: `Failed to ${verb} System.Object value.`, ...(inner && { inner }) };
}

function noConstructor(typeName: string, isOutermost: boolean): NativeError {
  const inner = {
    type: "MessagePack.Internal.MessagePackDynamicObjectResolverException",
    message: `can't find matched constructor. type:${typeName}`,
  };
  const message = "The type initializer for 'FormatterCache`1' threw an exception.";
  return failedTo(
    "serialize",
    isOutermost ? { type: "System.TypeInitializationException", message, inner } : inner,
  );
}

/** The type that `slot` is declared with: its field's, or that of the collection around it. */
function declaredText(slot: Slot): string {
  for (let place: Slot | null = slot; place; place = place.parent) {
    const declared = fieldOf(place)?.type || (place.holder.tag !== Tag.object && place.holder.type?.name);
    if (declared) return declared;
  }
  return "";
}

/** The class that the slot's declaration names. Without one, the value's type name is written and checked. */
function declaredClass(slot: Slot, type: TypeDescriptor): TypeDescriptor | undefined {
  if (!slot.parent) return undefined;
  const text = declaredText(slot);
  const words = new Set(text.split(/[^\p{L}\p{N}_$]+/u));
  return lineage(type).find(
    (part) =>
      (part === type || part.isAbstract === false) &&
      (text === part.name || words.has(part.name.split("<")[0])),
  );
}

interface Visitor extends Perspective {
  /** Throws if the value is refused. */
  visit(slot: Slot, depth: number, isCycle: boolean): void;
}

/** Depth first, as MessagePack goes. An object that was accepted once is not entered again. */
function walk(root: Contents, visitor: Visitor): void {
  const stack = [{ value: undefined as unknown, depth: 0, slots: slotsIn(root, null).values() }];
  const isOpen = new Map<unknown, boolean>();
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { value: slot, done } = top.slots.next();
    if (done) {
      isOpen.set(stack.pop()?.value, false);
      continue;
    }
    const depth = top.depth + (slot.holder.tag === Tag.surrogate ? 0 : 1);
    visitor.visit(slot, depth, isOpen.get(slot.value) === true);
    const anatomy = isOpen.has(slot.value) ? "leaf" : anatomyOf(slot.value, visitor);
    if (typeof anatomy === "string") continue;
    isOpen.set(slot.value, true);
    stack.push({ value: slot.value, depth, slots: slotsIn(anatomy, slot).values() });
  }
}

function descriptorOf({ value }: Slot): TypeDescriptor | undefined {
  return typeof value === "object" ? typeOf(value as object) : undefined;
}

function isUnmarkedFrameworkType({ serializable, assemblyName }: TypeDescriptor): boolean {
  return !serializable && assemblyName !== undefined && assemblyName !== SPARK_ASSEMBLY;
}

function libraryFailure(type: TypeDescriptor | undefined, isOutermost: boolean): NativeError {
  // Which inner type stops MessagePack in other library classes depends on .NET's version.
  if (!type || !isDriverType(type)) return failedTo("serialize");
  return CONSTRUCTIBLE_HANDLES.has(type.fullName)
    ? noConstructor("Microsoft.Spark.Interop.Ipc.JvmObjectReference", false)
    : noConstructor(type.fullName, isOutermost);
}

/** MessagePack writes no name for an anonymous type, so its value comes back as a dictionary. */
function anonymousFailure(type: TypeDescriptor): NativeError {
  const from = "System.Collections.Generic.Dictionary`2[System.Object,System.Object]";
  return {
    type: "System.ArgumentException",
    message: `Object of type '${from}' cannot be converted to type '${type.id}'.`,
  };
}

function checkBuildable(cargo: Cargo, slot: Slot): void {
  const type = descriptorOf(slot);
  if (typeof slot.value === "function") {
    const native = noConstructor(fieldOf(slot)?.type || "System.Delegate", !slot.parent);
    throw captureError("capture-function", cargo, slot, native);
  }
  if (anatomyOf(slot.value) === "opaque" || (type && isUnmarkedFrameworkType(type) && !type.surrogate))
    throw captureError("capture-constructor", cargo, slot, libraryFailure(type, !slot.parent));
  const unbuildable = type && findUnbuildable(type);
  if (!unbuildable) return;
  if ("type" in unbuildable) {
    const native = noConstructor(unbuildable.type.fullName, unbuildable.type === type);
    throw captureError("capture-constructor", cargo, slot, native, { type: unbuildable.type.name });
  }
  const holder = { tag: Tag.object, id: type.id, type, values: [null], fields: [unbuildable.field] };
  const member = { value: null, parent: slot, holder, index: 0 };
  const { type: delegateType } = unbuildable.field;
  throw captureError("capture-function", cargo, member, noConstructor(delegateType, false), {
    type: delegateType,
  });
}

/** Microsoft.Spark 2.3. */
export const messagePackRules: CaptureRules = {
  planWriting(cargo) {
    const sliced = new Map<unknown, TypeDescriptor>();
    const warned = new Set<TypeDescriptor>();
    const typeFor = (value: object): TypeDescriptor | undefined => sliced.get(value);
    walk(cargo.contents, {
      typeFor,
      contentsOnly: true,
      visit(slot, _depth, isCycle) {
        if (isCycle) throw captureError("capture-cycle", cargo, slot, undefined);
        const type = descriptorOf(slot);
        if (type?.surrogate?.hasComparer?.(slot.value as object) && !warned.has(type)) {
          warned.add(type);
          cargo.warn(
            payloadProblems.create("capture-comparer-dropped", { variable: variableName(cargo, slot) }),
          );
        }
        const base = type?.base && declaredClass(slot, type);
        if (!base || base === type) return checkBuildable(cargo, slot);
        sliced.set(slot.value, base);
        if (warned.has(type)) return;
        warned.add(type);
        const values = { type: typeNameOf(slot.value), base: base.name, variable: variableName(cargo, slot) };
        cargo.warn(payloadProblems.create("capture-sliced", values));
      },
    });
    return { typeFor, contentsOnly: true, copiesSharedObjects: true };
  },

  revive: runConstructor,

  checkReading(cargo) {
    walk(cargo.contents, {
      visit(slot, depth) {
        if (depth > MAX_DEPTH) {
          const native = failedTo("deserialize", {
            type: "System.InsufficientExecutionStackException",
            message: `This msgpack sequence has an object graph that exceeds the maximum depth allowed of ${MAX_DEPTH}.`,
          });
          throw payloadProblems.error(
            "capture-too-deep",
            { limit: MAX_DEPTH },
            { native, range: cargo.owner.range },
          );
        }
        const type = descriptorOf(slot);
        if (!type || type.serializable || isUnmarkedFrameworkType(type) || declaredClass(slot, type)) return;
        if (type.id.startsWith(ANONYMOUS)) {
          if (slot.parent) return;
          throw captureError("capture-unmarked", cargo, slot, anonymousFailure(type));
        }
        const message = `Deserialization attempted to create the type ${type.fullName} which is not allowed. Add 'System.Serializable' attribute to allow serialization`;
        throw captureError(
          "capture-unmarked",
          cargo,
          slot,
          failedTo("deserialize", { type: EXCEPTION, message }),
        );
      },
    });
  },
};
