/*
 * C# names a UDF's types as `Udf<string, int>`: those of its parameters, then that of its result.
 * One overload serves every count, with `never` for the type arguments that are left out.
 */
type Given<Types extends unknown[]> = Types extends [...infer Rest, never] ? Given<Rest> : Types;

export type ParametersIn<Types extends unknown[]> =
  Given<Types> extends [...infer Parameters, unknown] ? Parameters : never;

export type FunctionOf<Types extends unknown[]> =
  Given<Types> extends [...infer Parameters, infer Result] ? (...values: Parameters) => Result : never;
