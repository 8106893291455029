export interface IntegerKind {
  readonly name: string;
  readonly bits: number;
  readonly min: bigint;
  readonly max: bigint;
  /** The message of the `OverflowException` that parsing and `Convert` throw. */
  readonly overflow: string;
}

function kind(name: string, bits: number, signed: boolean, phrase: string): IntegerKind {
  const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const max = min + (1n << BigInt(bits)) - 1n;
  return { name, bits, min, max, overflow: `Value was either too large or too small for ${phrase}.` };
}

export const INTEGER_KINDS = {
  sbyte: kind("SByte", 8, true, "a signed byte"),
  byte: kind("Byte", 8, false, "an unsigned byte"),
  short: kind("Int16", 16, true, "an Int16"),
  ushort: kind("UInt16", 16, false, "a UInt16"),
  int: kind("Int32", 32, true, "an Int32"),
  uint: kind("UInt32", 32, false, "a UInt32"),
  long: kind("Int64", 64, true, "an Int64"),
  ulong: kind("UInt64", 64, false, "a UInt64"),
  char: kind("Char", 16, false, "a character"),
};

export type IntegerKeyword = keyof typeof INTEGER_KINDS;
export type FloatingKeyword = "float" | "double";
export type NumericKeyword = IntegerKeyword | FloatingKeyword | "decimal";

/** An integer that is in range, as the runtime holds it. */
export function represent(value: bigint, { bits }: IntegerKind): number | bigint {
  return bits === 64 ? value : Number(value);
}

/** Keeps the low bits, as an unchecked cast does. */
export function wrap(value: bigint, { bits, min }: IntegerKind): bigint {
  return min < 0n ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}
