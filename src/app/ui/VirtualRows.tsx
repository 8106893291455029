import { useVirtualizer } from "@tanstack/react-virtual";
import {
  useImperativeHandle,
  useRef,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";

/** Rows are drawn in blocks, so that the virtualizer keeps track of far fewer items. */
const ROWS_PER_BLOCK = 20;
/** A list this short is drawn whole, so that it can be searched, selected and read out. */
const SHORT_LIST = 300;

export interface VirtualRowsHandle {
  scrollToRow(index: number): void;
}

interface VirtualRowsProps extends Omit<ComponentProps<"div">, "ref"> {
  readonly count: number;
  readonly rowHeight: number;
  readonly renderRow: (index: number) => ReactNode;
  readonly ref?: Ref<VirtualRowsHandle>;
}

/** A scrolling list that draws only the rows near the view. `children` follow the last row. */
export function VirtualRows({
  count,
  rowHeight,
  renderRow,
  children,
  ref,
  className,
  ...rest
}: VirtualRowsProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: Math.ceil(count / ROWS_PER_BLOCK),
    getScrollElement: () => scroller.current,
    estimateSize: () => ROWS_PER_BLOCK * rowHeight,
    overscan: 1,
  });
  useImperativeHandle(ref, () => ({
    scrollToRow: (index) => void scroller.current?.scrollTo({ top: index * rowHeight }),
  }));

  // A hidden list measures as empty; its first block is drawn all the same, to be there when it shows.
  const visible = virtualizer.getVirtualItems();
  const from = count <= SHORT_LIST ? 0 : (visible[0]?.index ?? 0) * ROWS_PER_BLOCK;
  const until =
    count <= SHORT_LIST ? count : Math.min(count, ((visible.at(-1)?.index ?? 0) + 1) * ROWS_PER_BLOCK);
  return (
    <div ref={scroller} className={`virtual-rows ${className}`} tabIndex={0} {...rest}>
      <div style={{ height: count * rowHeight, paddingTop: from * rowHeight, lineHeight: `${rowHeight}px` }}>
        {Array.from({ length: Math.max(0, until - from) }, (_, index) => (
          <div key={from + index} style={{ height: rowHeight }}>
            {renderRow(from + index)}
          </div>
        ))}
      </div>
      {children}
    </div>
  );
}
