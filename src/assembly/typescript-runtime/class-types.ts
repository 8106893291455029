import type { Callable, FieldDescriptor, MethodDescriptor, TypeDescriptor } from "../assembly.ts";
import { attachType, delegateParts, markDelegate, typeOf } from "../reflection.ts";
import type { TypeData, TypeDefinition } from "./definition.ts";
import { addPrivate } from "./members.ts";

export type Class = abstract new () => object;
type MethodDefinition = TypeDefinition["methods"][number];

const instanceMethods = new WeakSet<Callable>();

export function attachClassType(constructor: Class, data: TypeData): void {
  const prototype = constructor.prototype as object;
  const base = typeOf(prototype);
  const fields = data.fields.map(({ isStatic, ...field }): FieldDescriptor => {
    const readStatic = (): unknown => Reflect.get(constructor, field.key ?? field.name);
    return isStatic ? { ...field, readStatic } : field;
  });
  const type: TypeDescriptor = {
    ...data,
    base,
    fields,
    allocate: () => withEmptyFields(Object.create(prototype) as object, type),
  };
  attachType(prototype, type);
}

function withEmptyFields(instance: object, type: TypeDescriptor): object {
  if (type.base) withEmptyFields(instance, type.base);
  for (const { name, key = name, readStatic } of type.fields) {
    if (readStatic) continue;
    if (typeof key === "symbol") addPrivate(instance, key, undefined);
    else
      Object.defineProperty(instance, key, {
        value: undefined,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  }
  return instance;
}

function methodOf(constructor: Class, { key, isStatic }: MethodDefinition): unknown {
  return Object.getOwnPropertyDescriptor(isStatic ? constructor : constructor.prototype, key)?.value;
}

export function describeMethod(method: MethodDefinition, classOf: () => Class): MethodDescriptor {
  const { id, name, label, range } = method;
  const bind = (target: object | null): Callable =>
    (methodOf(classOf(), method) as Callable).bind(method.isStatic ? classOf() : (target ?? undefined));
  return { id, name, label, range, bind };
}

/** A method by itself is a delegate without a target, since JavaScript gives it none. */
export function markMethod(constructor: Class, method: MethodDefinition, descriptor: MethodDescriptor): void {
  const f = methodOf(constructor, method) as Callable | undefined;
  if (!f || delegateParts(f)) return;
  markDelegate(f, { method: descriptor, target: null });
  if (!method.isStatic) instanceMethods.add(f);
}

/** `f.bind(receiver)`. For a method of the snippet's, the result is a delegate whose target is the receiver. */
export function bindMethod(f: Callable, receiver: unknown): Callable {
  const bound = f.bind(receiver);
  const parts = delegateParts(f);
  if (!parts || !instanceMethods.has(f) || !(receiver instanceof Object) || !typeOf(receiver)) return bound;
  return markDelegate(bound, { method: parts.method, target: receiver });
}
