export function percentile(samples: readonly number[], rank: number): number {
  return samples.toSorted((left, right) => left - right)[Math.ceil((rank / 100) * samples.length) - 1];
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 50);
}

/** One after another, since samples must not compete for the processor. */
export async function sample<Value>(count: number, measure: () => Promise<Value>): Promise<Value[]> {
  const samples: Value[] = [];
  while (samples.length < count) samples.push(await measure());
  return samples;
}
