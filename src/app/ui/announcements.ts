import { create } from "zustand";

interface ToastAction {
  readonly label: string;
  readonly onClick: () => void;
}

interface Announcements {
  /** `id` changes each time, so that the same words are read out again. */
  readonly spoken: { readonly id: number; readonly text: string };
  readonly toast: { readonly text: string; readonly action?: ToastAction } | null;
}

export const useAnnouncements = create<Announcements>(() => ({ spoken: { id: 0, text: "" }, toast: null }));

/** For screen readers only. */
export function announce(text: string): void {
  useAnnouncements.setState(({ spoken }) => ({ spoken: { id: spoken.id + 1, text } }));
}

export function toast(text: string, action?: ToastAction): void {
  useAnnouncements.setState({ toast: { text, action } });
}

export function dismissToast(): void {
  useAnnouncements.setState({ toast: null });
}
