import { useMemo, useState, type ReactElement } from "react";
import type { Problem } from "../../core/problem.ts";
import { useStrings } from "../i18n/translate.tsx";
import { ProblemView } from "../problems/ProblemView.tsx";
import type { Analysis } from "../state/snapshots.ts";
import { usePlayground } from "../state/store.ts";
import { useView } from "../state/view.ts";
import { Button } from "../ui/Button.tsx";
import { cardOfWarning, cardsOf, type Card } from "./cards.ts";
import { currentCards, withMeasuredSizes } from "./current-cards.ts";
import { DelegateCard } from "./DelegateCard.tsx";
import { strings } from "./strings.ts";

const CARDS_PER_PAGE = 10;

function warningsByCard({ inspection }: Analysis, cards: readonly Card[]): Map<Card | undefined, Problem[]> {
  const byCard = new Map<Card | undefined, Problem[]>();
  for (const warning of withMeasuredSizes(inspection.diagnostics, cards)) {
    const card = cardOfWarning(warning, cards);
    byCard.set(card, [...(byCard.get(card) ?? []), warning]);
  }
  return byCard;
}

interface CardPagesProps {
  readonly cards: readonly Card[];
  readonly render: (card: Card) => ReactElement;
}

/** A file from a real project can have hundreds of lambdas, and each keystroke draws them again. */
function CardPages({ cards, render }: CardPagesProps): ReactElement {
  const t = useStrings(strings);
  const [limit, setLimit] = useState(CARDS_PER_PAGE);
  const sought = useView(({ soughtCard }) => cards.findIndex(({ key }) => key === soughtCard));
  if (sought >= limit) setLimit(sought + 1);
  return (
    <>
      {cards.slice(0, limit).map(render)}
      {cards.length > limit && (
        <Button onClick={() => setLimit(limit + CARDS_PER_PAGE)}>
          {t("showMore", { count: cards.length - limit })}
        </Button>
      )}
    </>
  );
}

export function CardList({ analysis }: { readonly analysis: Analysis }): ReactElement {
  const t = useStrings(strings);
  const cards = usePlayground(currentCards);
  const run = usePlayground((state) => state.lastRun);
  const previousRun = usePlayground((state) => state.previousRun);
  const warnings = useMemo(() => warningsByCard(analysis, cards), [analysis, cards]);
  const earlierCards = useMemo(
    () =>
      new Map(
        previousRun && !cards[0]?.isStale
          ? cardsOf(analysis, previousRun).map((card) => [card.key, { card, run: previousRun }])
          : [],
      ),
    [analysis, cards, previousRun],
  );
  const udfs = cards.filter(({ isUdf }) => isUdf);
  const others = cards.filter(({ isUdf }) => !isUdf);
  const [toggled, setToggled] = useState<boolean | null>(null);
  const othersOpen = toggled ?? udfs.length === 0;

  const render = (card: Card): ReactElement => (
    <DelegateCard
      key={card.key}
      card={card}
      analysis={analysis}
      run={run}
      earlier={earlierCards.get(card.key) ?? null}
      warnings={warnings.get(card) ?? []}
    />
  );
  return (
    <>
      {warnings
        .get(undefined)
        ?.filter(({ severity }) => severity === "warning")
        .slice(0, CARDS_PER_PAGE)
        .map((warning, index) => (
          <ProblemView key={index} problem={warning} source={analysis.source} />
        ))}
      <CardPages cards={udfs} render={render} />
      {others.length > 0 && (
        <details
          className="driver-only"
          open={othersOpen}
          onToggle={({ currentTarget }) =>
            currentTarget.open !== othersOpen && setToggled(currentTarget.open)
          }
        >
          <summary>{t("driverOnly", { count: others.length })}</summary>
          <div className="stack">{othersOpen && <CardPages cards={others} render={render} />}</div>
        </details>
      )}
    </>
  );
}
