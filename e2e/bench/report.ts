/** One line of the table: a figure, what it is held against, and the greatest ratio that meets the target. */
export interface Comparison {
  readonly work: string;
  readonly unit: "ms" | "KB" | "MB";
  readonly ours: number;
  readonly against: string;
  readonly baseline: number;
  /** Absent for a figure that is only reported. */
  readonly atMost?: number;
}

function amount(value: number, unit: string): string {
  return `${value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 1 : 0 })} ${unit}`;
}

export const TABLE_HEAD =
  "| Work | Stowaway | Baseline | Ratio | Target | Result |\n|---|---|---|---|---|---|";

export function tableRow({ work, unit, ours, against, baseline, atMost }: Comparison): string {
  const ratio = ours / baseline;
  const verdict = atMost === undefined ? ["", ""] : [`≤ ${atMost}`, ratio <= atMost ? "met" : "**missed**"];
  const cells = [
    work,
    amount(ours, unit),
    `${against}: ${amount(baseline, unit)}`,
    ratio.toFixed(2),
    ...verdict,
  ];
  return `| ${cells.join(" | ")} |`;
}
