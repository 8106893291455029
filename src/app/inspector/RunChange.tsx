import { Equal, TrendingDown, TrendingUp } from "lucide-react";
import type { ReactElement } from "react";
import { nameList } from "../../compiler/warnings/readable-name.ts";
import { useFormat } from "../i18n/format.ts";
import { useStrings } from "../i18n/translate.tsx";
import type { Shipment } from "./cards.ts";
import { shippedVariables, type Row } from "./rows.ts";
import { strings } from "./strings.ts";

const DIRECTIONS = {
  changeSmaller: { Icon: TrendingDown, className: "smaller" },
  changeNone: { Icon: Equal, className: "" },
  changeLarger: { Icon: TrendingUp, className: "larger" },
};

function onlyIn(shipment: Shipment, other: Shipment): Row[] {
  const others = new Set(shippedVariables(other.rows).map(({ name }) => name));
  return shippedVariables(shipment.rows).filter(({ name }) => !others.has(name));
}

export function RunChange({
  before,
  after,
}: {
  readonly before: Shipment;
  readonly after: Shipment;
}): ReactElement {
  const t = useStrings(strings);
  const format = useFormat();
  const growth = after.view.bytes - before.view.bytes;
  const direction = growth === 0 ? "changeNone" : growth < 0 ? "changeSmaller" : "changeLarger";
  const { Icon, className } = DIRECTIONS[direction];
  const [dropped, added] = [onlyIn(before, after), onlyIn(after, before)];
  return (
    <p className={`run-change ${className}`}>
      <Icon aria-hidden />
      <span>
        {t(direction, {
          difference: format.bytes(Math.abs(growth)),
          before: format.bytes(before.view.bytes),
        })}{" "}
        {dropped.length > 0 && t.rich("changeDropped", { names: <code>{nameList(dropped)}</code> })}{" "}
        {added.length > 0 && t.rich("changeAdded", { names: <code>{nameList(added)}</code> })}
      </span>
    </p>
  );
}
