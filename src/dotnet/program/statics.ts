import { raise, typeInitializationFailure } from "../runtime/exception.ts";
import type { RuntimeType, TypeFamily } from "../runtime/runtime-type.ts";

type Generic<Result> = (...typeArguments: RuntimeType[]) => Result;

function initializedOnce(
  type: RuntimeType,
  defaults: Generic<object>,
  initialize: Generic<void>,
): () => object {
  let fields: object | undefined;
  let failure: ReturnType<typeof typeInitializationFailure> | undefined;
  function start(): object {
    if (failure) throw raise(failure);
    // The initializer, and whatever it calls, sees the fields as far as they are set.
    fields = defaults(...type.arguments);
    try {
      initialize(...type.arguments);
      return fields;
    } catch (thrown) {
      fields = undefined;
      throw (failure = typeInitializationFailure(type, thrown));
    }
  }
  return () => fields ?? start();
}

/** Gives the static fields of a type, and runs its initializers on first use in each process. */
export function staticFields(
  family: TypeFamily,
  defaults: Generic<object>,
  initialize: Generic<void>,
): Generic<object> {
  if (defaults.length === 0) return initializedOnce(family.of(), defaults, initialize);
  const fieldsOf = perType((type) => initializedOnce(type, defaults, initialize));
  return (...typeArguments) => fieldsOf(family.of(...typeArguments))();
}

/** Makes one value for each closed type. */
export function perType<Value>(create: (type: RuntimeType) => Value): (type: RuntimeType) => Value {
  const values = new Map<RuntimeType, Value>();
  return (type) => {
    if (!values.has(type)) values.set(type, create(type));
    return values.get(type)!;
  };
}
