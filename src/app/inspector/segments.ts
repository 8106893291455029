import { sharedSpans } from "../../payload/shared-spans.ts";
import { shippedVariables, type Row } from "./rows.ts";

export interface Segment {
  readonly offset: number;
  readonly bytes: number;
  /** Null for the bytes that name the method, the target and the objects on the way. */
  readonly row: Row | null;
}

const byOffset = (left: Segment, right: Segment): number => left.offset - right.offset;

/** Divides `whole` so that each of `claims` that lies within it, and overlaps no earlier one, is a piece. */
function divide(whole: Segment, claims: readonly Segment[]): Segment[] {
  const last = whole.offset + whole.bytes;
  const pieces: Segment[] = [];
  let end = whole.offset;
  for (const claim of [...claims, { offset: last, bytes: 0, row: null }]) {
    if (claim.offset < end || claim.offset + claim.bytes > last) continue;
    if (claim.offset > end) pieces.push({ offset: end, bytes: claim.offset - end, row: whole.row });
    if (claim.row) pieces.push(claim);
    end = claim.offset + claim.bytes;
  }
  return pieces;
}

/**
 * Divides the whole payload among its variables, in order. An object is written once, in the first field
 * that holds it; if that is a stowaway and a used variable holds it too, the bytes are that variable's.
 */
export function segmentsOf(rows: readonly Row[], payload: Uint8Array): Segment[] {
  const placed = shippedVariables(rows)
    .flatMap((row) => (row.value ? [{ offset: row.value.offset, bytes: row.value.bytes, row }] : []))
    .sort(byOffset);
  const firstStowaway = placed.findIndex(({ row }) => row.verdict === "stowaway");
  const reclaimed = (firstStowaway < 0 ? [] : placed.slice(firstStowaway))
    .filter(({ row }) => row.verdict === "used")
    .flatMap((used) => sharedSpans(payload, used).map((span) => ({ ...span, row: used.row })))
    .sort(byOffset);
  return divide({ offset: 0, bytes: payload.length, row: null }, placed).flatMap((segment) =>
    segment.row?.verdict === "stowaway" ? divide(segment, reclaimed) : segment,
  );
}

/** One entry for each variable, at its first offset and with all its bytes; then the same for the rest. */
export function totalsByVariable(segments: readonly Segment[]): Segment[] {
  const totals = new Map<Row | null, Segment>();
  for (const segment of segments) {
    const earlier = totals.get(segment.row);
    totals.set(segment.row, earlier ? { ...earlier, bytes: earlier.bytes + segment.bytes } : segment);
  }
  return [...totals.values()].sort((left, right) => Number(!left.row) - Number(!right.row));
}

export function unreadBytes(segments: readonly Segment[]): number {
  return segments.reduce((sum, { row, bytes }) => sum + (row?.verdict === "stowaway" ? bytes : 0), 0);
}
