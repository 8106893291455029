import { create } from "zustand";
import type { Span } from "./spans.ts";
import { showPane } from "./view.ts";

interface CaretState {
  /** The offset under the pointer, or else the cursor's. */
  readonly pointedAt: number | null;
  /** What the editor should select. A new object each time, so that asking twice works twice. */
  readonly sought: Span | null;
}

export const useCaret = create<CaretState>(() => ({ pointedAt: null, sought: null }));

export function goToSource({ start, end }: Span): void {
  showPane("code");
  useCaret.setState({ sought: { start, end } });
}

export function focusEditor(): void {
  goToSource({ start: 0, end: 0 });
}
