import type { ReactElement } from "react";
import { useFormat } from "../i18n/format.ts";
import { useStrings } from "../i18n/translate.tsx";
import { classNames } from "../ui/class-names.ts";
import type { Segment } from "./rows.ts";
import { strings } from "./strings.ts";

interface PayloadBarProps {
  readonly segments: readonly Segment[];
  readonly isStale?: boolean;
}

/** A narrower segment has no room for its name. */
const NAMED_SHARE = 0.12;

export function PayloadBar({ segments, isStale }: PayloadBarProps): ReactElement {
  const t = useStrings(strings);
  const format = useFormat();
  const total = segments.reduce((sum, { bytes }) => sum + bytes, 0);
  const describe = ({ row, bytes }: Segment): string =>
    `${row ? `${row.name} (${t(row.verdict)})` : t("header")}: ${format.bytes(bytes)}`;
  return (
    <div
      className={classNames("payload-bar", isStale && "stale")}
      role="img"
      aria-label={segments.map(describe).join(", ")}
    >
      {segments.map((segment) => (
        <span
          key={segment.offset}
          className={segment.row?.verdict}
          style={{ flexGrow: segment.bytes }}
          title={describe(segment)}
        >
          {segment.row && segment.bytes / total >= NAMED_SHARE && <code>{segment.row.name}</code>}
        </span>
      ))}
    </div>
  );
}
