import { useMemo, useState, type ReactElement } from "react";
import { useStrings } from "../../i18n/translate.tsx";
import { goToSource } from "../../state/caret.ts";
import {
  delegateId,
  fieldId,
  highlightOfDelegate,
  highlightOfField,
  highlightOfTarget,
  lighting,
  targetId,
  useHighlight,
} from "../../state/highlight.ts";
import type { Analysis } from "../../state/snapshots.ts";
import { spanMover, type Span } from "../../state/spans.ts";
import { usePlayground } from "../../state/store.ts";
import { classNames } from "../../ui/class-names.ts";
import { currentCards } from "../current-cards.ts";
import { strings } from "../strings.ts";
import { VerdictBadge } from "../VerdictBadge.tsx";
import { FIELD_HEIGHT, FUNCTION_HEIGHT, HEADING_HEIGHT, layOutDiagram } from "./layout.ts";
import "./diagram.css";

const MOST_FUNCTIONS = 60;
const POINTER_WIDTH = 44;
const LINK_WIDTH = 20;

function pointerPath(from: number, to: number): string {
  const [middle, end] = [POINTER_WIDTH / 2 - 3, POINTER_WIDTH - 1];
  return `M0 ${from} C${middle} ${from} ${middle} ${to} ${end - 7} ${to} H${end} m-5 -4 l5 4 l-5 4`;
}

function linkPath(from: number, to: number): string {
  return `M0 ${from} C${LINK_WIDTH} ${from} ${LINK_WIDTH + 4} ${to} 7 ${to} H1 m5 -4 l-5 4 l5 4`;
}

export function Diagram({ analysis }: { readonly analysis: Analysis }): ReactElement {
  const t = useStrings(strings);
  const cards = usePlayground(currentCards);
  const lit = useHighlight(({ ids }) => ids);
  const [showsAll, setShowsAll] = useState(false);
  const udfCount = cards.filter(({ isUdf }) => isUdf).length;
  const wanted = useMemo(
    () => cards.filter(({ isUdf }) => isUdf || showsAll || udfCount === 0),
    [cards, showsAll, udfCount],
  );
  const { height, functions, objects, pointers, links } = useMemo(
    () => layOutDiagram(wanted.slice(0, MOST_FUNCTIONS)),
    [wanted],
  );

  function goTo(range: Span | null): void {
    const span = range && spanMover(analysis.source, usePlayground.getState().source)(range);
    if (span) goToSource(span);
  }

  return (
    <div className="inspector-view stack">
      <p className="muted">{t("diagramIntro")}</p>
      <div
        className="diagram"
        style={{
          gridTemplateColumns: `minmax(0, 2fr) ${POINTER_WIDTH}px minmax(0, 5fr) ${links.length > 0 ? LINK_WIDTH : 0}px`,
        }}
      >
        <h2 className="eyebrow">{t("diagramFunctions")}</h2>
        <h2 className="eyebrow">{t("diagramObjects")}</h2>
        <ul className="plain-list">
          {functions.map(({ card: { key, delegate, isUdf }, top }) => (
            <li key={key} style={{ top }}>
              <button
                type="button"
                className={classNames(
                  "diagram-function",
                  isUdf && "udf",
                  lit.has(delegateId(delegate)) && "lit",
                )}
                style={{ height: FUNCTION_HEIGHT }}
                title={
                  delegate.target
                    ? t("diagramEdge", { udf: delegate.label, target: delegate.target.name })
                    : `${t("target")}: ${t("noTarget")}`
                }
                onClick={() => goTo(delegate.range)}
                {...lighting(() => highlightOfDelegate(delegate))}
              >
                <code>{delegate.label}</code>
              </button>
            </li>
          ))}
        </ul>
        <svg width={POINTER_WIDTH} height={height} aria-hidden>
          {pointers.map(({ card, from, to }) => (
            <path
              key={card.key}
              className={lit.has(delegateId(card.delegate)) ? "lit" : undefined}
              d={pointerPath(from, to)}
            />
          ))}
        </svg>
        <ul className="plain-list">
          {objects.map(({ target, top, fields }) => (
            <li
              key={target.id}
              className={classNames("diagram-object", lit.has(targetId(target)) && "lit")}
              style={{ top }}
            >
              <button
                type="button"
                className="diagram-heading"
                style={{ height: HEADING_HEIGHT - 1 }}
                onClick={() => goTo(target.range)}
                {...lighting(() => highlightOfTarget(target, analysis.inspection.delegates))}
              >
                <code>{target.name}</code>
              </button>
              {fields.length === 0 && (
                <p className="diagram-field muted" style={{ height: FIELD_HEIGHT }}>
                  {t("diagramNoFields")}
                </p>
              )}
              {fields.map(({ field, stowawayIn, isShipped }, index) => (
                <button
                  key={index}
                  type="button"
                  className={classNames("diagram-field", lit.has(fieldId(target, field)) && "lit")}
                  style={{ height: FIELD_HEIGHT }}
                  onClick={() => goTo(field.declaration)}
                  {...lighting(() => highlightOfField(target, field))}
                >
                  <code>{field.name}</code>
                  {stowawayIn.length > 0 ? (
                    <VerdictBadge verdict="stowaway">
                      {t("stowawayIn", { names: stowawayIn.join(", ") })}
                    </VerdictBadge>
                  ) : (
                    <VerdictBadge verdict={isShipped ? "used" : "left-behind"} />
                  )}
                </button>
              ))}
            </li>
          ))}
        </ul>
        <svg width={LINK_WIDTH} height={height} aria-hidden>
          {links.map(({ from, to }) => (
            <path key={from} d={linkPath(from, to)} />
          ))}
        </svg>
      </div>
      {wanted.length > MOST_FUNCTIONS && (
        <p className="muted">{t("diagramLimit", { count: MOST_FUNCTIONS })}</p>
      )}
      {udfCount > 0 && udfCount < cards.length && (
        <label className="row">
          <input type="checkbox" checked={showsAll} onChange={(event) => setShowsAll(event.target.checked)} />
          {t("diagramAll")}
        </label>
      )}
    </div>
  );
}
