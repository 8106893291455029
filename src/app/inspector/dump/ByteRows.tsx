import { useEffect, useRef, useState, type ReactElement } from "react";
import { useFormat } from "../../i18n/format.ts";
import { useStrings } from "../../i18n/translate.tsx";
import { Select } from "../../ui/Select.tsx";
import { VirtualRows, type VirtualRowsHandle } from "../../ui/VirtualRows.tsx";
import type { Shipment } from "../cards.ts";
import { totalsByVariable, type Segment } from "../segments.ts";
import { strings } from "../strings.ts";
import { VerdictBadge } from "../VerdictBadge.tsx";
import { bytesAsHex, bytesAsText } from "./byte-text.ts";

/** A browser cannot scroll through the millions of rows of a large payload, so it is shown in parts. */
const PART_BYTES = 2_000_000;
const BYTES_PER_ROW = { text: 40, hex: 8 };
const ROW_HEIGHT = 22;
const SHADES = 3;

export function ByteRows({
  shipment,
  isHex,
}: {
  readonly shipment: Shipment;
  readonly isHex: boolean;
}): ReactElement {
  const t = useStrings(strings);
  const format = useFormat();
  const {
    segments,
    event: { bytes },
  } = shipment;
  const [sought, setSought] = useState({ offset: 0 });
  const list = useRef<VirtualRowsHandle>(null);
  const width = BYTES_PER_ROW[isHex ? "hex" : "text"];
  const start = sought.offset - (sought.offset % PART_BYTES);
  const end = Math.min(bytes.length, start + PART_BYTES);
  useEffect(() => {
    list.current?.scrollToRow(Math.floor((sought.offset - start) / width));
  }, [sought, start, width]);

  const totals = totalsByVariable(segments);
  const shades = new Map(
    totals.map(({ row }, index) => [
      row,
      totals.slice(0, index).filter((earlier) => earlier.row?.verdict === row?.verdict).length % SHADES,
    ]),
  );
  const colourOf = ({ row }: Segment): string =>
    row ? `bytes ${row.verdict} shade-${shades.get(row)}` : "bytes";

  function renderRow(index: number): ReactElement {
    const from = start + index * width;
    const until = Math.min(end, from + width);
    const present = segments.filter(
      (segment) => segment.offset < until && segment.offset + segment.bytes > from,
    );
    const spans = (show: typeof bytesAsText): ReactElement[] =>
      present.map((segment) => (
        <span key={segment.offset} className={colourOf(segment)} title={segment.row?.name ?? t("header")}>
          {show(bytes, Math.max(from, segment.offset), Math.min(until, segment.offset + segment.bytes))}
        </span>
      ));
    return (
      <>
        <span className="dump-offset" data-offset={String(from).padStart(String(bytes.length).length)} />
        {isHex && <span className="dump-hex">{spans(bytesAsHex)}</span>}
        {spans(bytesAsText)}
      </>
    );
  }

  return (
    <>
      <ul className="dump-legend plain-list">
        {totals.map((segment) => (
          <li key={segment.offset}>
            <button type="button" onClick={() => setSought({ offset: segment.offset })}>
              <span className={`dump-swatch ${colourOf(segment)}`} />
              {segment.row ? <code>{segment.row.name}</code> : t("header")}
              {segment.row && <VerdictBadge verdict={segment.row.verdict} />}
              <span className="tree-bytes">{format.bytes(segment.bytes)}</span>
            </button>
          </li>
        ))}
      </ul>
      {bytes.length > PART_BYTES && (
        <Select
          label={t("dumpPart")}
          value={start}
          options={Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, part) => ({
            value: part * PART_BYTES,
            label: `${format.bytes(part * PART_BYTES)} – ${format.bytes(Math.min(bytes.length, (part + 1) * PART_BYTES))}`,
          }))}
          onChange={(offset) => setSought({ offset })}
        />
      )}
      <VirtualRows
        ref={list}
        className="dump-bytes"
        role="group"
        aria-label={t("dumpLabel")}
        count={Math.ceil((end - start) / width)}
        rowHeight={ROW_HEIGHT}
        renderRow={renderRow}
      />
    </>
  );
}
