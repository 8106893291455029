import { useVirtualizer } from "@tanstack/react-virtual";
import { useMemo, useRef, type CSSProperties, type ReactElement } from "react";
import type { Cell, DataType } from "../../core/data-type.ts";
import { toCells } from "../../engine/columns/cells.ts";
import { totalRows } from "../../engine/columns/column-data.ts";
import { sliceBatches } from "../../engine/columns/reshape.ts";
import type { FileTable } from "../../engine/files/reading.ts";
import { isNumeric, simpleString } from "../../engine/types/data-types.ts";
import { formatCell } from "../../engine/types/format-cell.ts";
import { useStrings } from "../i18n/translate.tsx";
import { classNames } from "../ui/class-names.ts";
import "./results.css";
import { strings } from "./strings.ts";

const ROW_HEIGHT = 26;
const HEADER_HEIGHT = 42;
const CHARACTER_WIDTH = 7.4;
const CELL_PADDING = 26;
const MEASURED_ROWS = 50;
const WIDEST_COLUMN = 48;
const LONGEST_CELL = 1000;

interface DataGridProps {
  readonly label: string;
  readonly table: FileTable;
  /** The rows that stand before this table's first, for numbering. */
  readonly rowsBefore?: number;
}

function cellsOf({ batches }: FileTable, column: number, start: number, end: number): Cell[] {
  const oneColumn = batches.map(({ rowCount, columns }) => ({ rowCount, columns: [columns[column]] }));
  return sliceBatches(oneColumn, start, end).flatMap(({ columns }) => toCells(columns[0]));
}

function shownText(cell: Cell, type: DataType): string {
  const text = formatCell(cell, type);
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

function widthOf(texts: readonly string[]): number {
  // East Asian characters are twice as wide.
  const lengths = texts.map((text) => text.replace(/[\u2e80-\uffef]/g, "  ").length);
  return Math.ceil(Math.min(WIDEST_COLUMN, Math.max(...lengths)) * CHARACTER_WIDTH) + CELL_PADDING;
}

function columnWidth(table: FileTable, column: number): number {
  const { name, type } = table.schema[column];
  const rowCount = totalRows(table.batches);
  const ends = [0, Math.max(0, rowCount - MEASURED_ROWS)].flatMap((start) =>
    cellsOf(table, column, start, start + MEASURED_ROWS),
  );
  return widthOf([name, simpleString(type).slice(0, 16), ...ends.map((cell) => shownText(cell, type))]);
}

/** Decodes and draws only the rows and columns in view. Give it a new `key` for a new table. */
export function DataGrid({ label, table, rowsBefore = 0 }: DataGridProps): ReactElement {
  const t = useStrings(strings);
  const scroller = useRef<HTMLDivElement>(null);
  const rowCount = totalRows(table.batches);
  const widths = useMemo(() => table.schema.map((_, column) => columnWidth(table, column)), [table]);
  const gutter = widthOf([String(rowsBefore + rowCount)]);
  const shared = { getScrollElement: () => scroller.current, useFlushSync: false };
  const rows = useVirtualizer({
    ...shared,
    count: rowCount,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: HEADER_HEIGHT,
    overscan: 10,
  });
  const columns = useVirtualizer({
    ...shared,
    horizontal: true,
    count: widths.length,
    estimateSize: (index) => widths[index],
    paddingStart: gutter,
    overscan: 2,
  });

  const rowsInView = rows.getVirtualItems();
  const firstRow = rowsInView[0]?.index ?? 0;
  const columnsInView = columns.getVirtualItems().map(({ index, start, size }) => ({
    ...table.schema[index],
    index,
    style: {
      left: start,
      width: size,
      textAlign: isNumeric(table.schema[index].type) ? "right" : "left",
    } satisfies CSSProperties,
    cells: cellsOf(table, index, firstRow, firstRow + rowsInView.length),
  }));
  return (
    <div ref={scroller} className="data-grid" role="group" aria-label={label} tabIndex={0}>
      <div
        role="table"
        aria-label={label}
        aria-rowcount={rowCount + 1}
        aria-colcount={widths.length + 1}
        style={{ width: columns.getTotalSize(), height: rows.getTotalSize() }}
      >
        <div role="row" aria-rowindex={1} className="data-grid-header" style={{ height: HEADER_HEIGHT }}>
          <div role="columnheader" aria-colindex={1} className="data-grid-gutter" style={{ width: gutter }}>
            <span className="visually-hidden">{t("rowNumber")}</span>
          </div>
          {columnsInView.map(({ index, name, type, style }) => (
            <div
              key={index}
              role="columnheader"
              aria-colindex={index + 2}
              style={style}
              title={`${name}: ${simpleString(type)}`}
            >
              <b>{name}</b> <small>{simpleString(type)}</small>
            </div>
          ))}
        </div>
        {rowsInView.map(({ index: row, start }) => (
          <div
            key={row}
            role="row"
            aria-rowindex={row + 2}
            style={{ top: start, height: ROW_HEIGHT, lineHeight: `${ROW_HEIGHT}px` }}
          >
            <div role="rowheader" aria-colindex={1} className="data-grid-gutter" style={{ width: gutter }}>
              {rowsBefore + row + 1}
            </div>
            {columnsInView.map(({ index, type, style, cells }) => {
              const cell = cells[row - firstRow];
              const text = shownText(cell, type);
              return (
                <div
                  key={index}
                  role="cell"
                  aria-colindex={index + 2}
                  className={classNames(cell === null && "data-grid-null")}
                  style={style}
                  title={text}
                >
                  {text.replace(/\r\n?|\n/g, "↵")}
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
