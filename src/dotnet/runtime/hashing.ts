const identities = new WeakMap<object, number>();
let identityCount = 0;

export function identityHash(value: object): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = Math.imul(++identityCount, 0x9e3779b1) >>> 6));
  return hash;
}

/** .NET seeds string hashes anew in each process, so no program can rely on their values. */
export function hashString(text: string): number {
  let hash = 5381;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash, 33) ^ text.charCodeAt(index);
  return hash;
}

export function hashLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** The step that Roslyn generates for records and anonymous types. */
export function combineHashes(first: number, second: number): number {
  return (Math.imul(first, -1521134295) + second) | 0;
}
