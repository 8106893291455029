import type { FieldInfo, TargetInfo } from "../../../compiler/inspection.ts";
import type { Card } from "../cards.ts";
import type { Row } from "../rows.ts";

export const FUNCTION_HEIGHT = 34;
export const HEADING_HEIGHT = 32;
export const FIELD_HEIGHT = 30;
const FUNCTION_GAP = 8;
const GROUP_GAP = 20;

export interface FieldNode {
  /** As judged for a function that carries it unread, if there is one. */
  readonly field: FieldInfo;
  /** The functions that ship it without reading it. */
  readonly stowawayIn: readonly string[];
  readonly isShipped: boolean;
}

export interface ObjectNode {
  readonly target: TargetInfo;
  readonly top: number;
  readonly fields: readonly FieldNode[];
}

export interface FunctionNode {
  readonly card: Card;
  readonly top: number;
}

export interface DiagramLayout {
  readonly height: number;
  readonly functions: readonly FunctionNode[];
  readonly objects: readonly ObjectNode[];
  /** From the middle of a function to the heading of its target. */
  readonly pointers: readonly { readonly card: Card; readonly from: number; readonly to: number }[];
  /** From a `this` or parent field to the heading of the object that it holds. */
  readonly links: readonly { readonly from: number; readonly to: number }[];
}

function withMembers(rows: readonly Row[]): Row[] {
  return rows.flatMap((row) => [row, ...withMembers(row.members)]);
}

function fieldNodes(target: TargetInfo, cards: readonly Card[]): FieldNode[] {
  const judged = cards.flatMap(({ rows, delegate }) =>
    withMembers(rows).flatMap(({ declared, verdict }) =>
      declared?.target.id === target.id ? [{ field: declared.field, verdict, label: delegate.label }] : [],
    ),
  );
  return target.fields.map((field) => {
    const verdicts = judged.filter((one) => one.field.name === field.name);
    const unread = verdicts.filter(({ verdict }) => verdict === "stowaway");
    return {
      field: unread[0]?.field ?? field,
      stowawayIn: unread.map(({ label }) => label),
      isShipped: verdicts.some(({ verdict }) => verdict !== "left-behind"),
    };
  });
}

/** Each object stands level with the functions that point to it, so that no pointers cross. */
export function layOutDiagram(cards: readonly Card[]): DiagramLayout {
  const targets = new Map<string | undefined, TargetInfo | null>();
  function collect(target: TargetInfo | null): void {
    if (!targets.has(target?.id)) targets.set(target?.id, target);
    for (const { inner } of target?.fields ?? []) if (inner) collect(inner);
  }
  for (const { delegate } of cards) collect(delegate.target);

  const functions: FunctionNode[] = [];
  const objects: ObjectNode[] = [];
  let top = 0;
  for (const [id, target] of targets) {
    const sharers = cards.filter(({ delegate }) => delegate.target?.id === id);
    const pitch = FUNCTION_HEIGHT + FUNCTION_GAP;
    functions.push(...sharers.map((card, index) => ({ card, top: top + index * pitch })));
    if (target) objects.push({ target, top, fields: fieldNodes(target, cards) });
    const objectHeight = target ? HEADING_HEIGHT + Math.max(1, target.fields.length) * FIELD_HEIGHT : 0;
    top += Math.max(objectHeight, sharers.length * pitch - FUNCTION_GAP) + GROUP_GAP;
  }

  const headings = new Map(objects.map((node) => [node.target.id, node.top + FUNCTION_HEIGHT / 2]));
  return {
    height: top,
    functions,
    objects,
    pointers: functions.flatMap(({ card, top: functionTop }) =>
      card.delegate.target
        ? [{ card, from: functionTop + FUNCTION_HEIGHT / 2, to: headings.get(card.delegate.target.id)! }]
        : [],
    ),
    links: objects.flatMap((node) =>
      node.target.fields.flatMap(({ inner }, index) =>
        inner
          ? [{ from: node.top + HEADING_HEIGHT + (index + 0.5) * FIELD_HEIGHT, to: headings.get(inner.id)! }]
          : [],
      ),
    ),
  };
}
