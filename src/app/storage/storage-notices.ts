import { create } from "zustand";
import type { Problem } from "../../core/problem.ts";
import { storageProblems } from "./problems.ts";

export const useStorageNotices = create<{ readonly notices: readonly Problem[] }>(() => ({ notices: [] }));

const told = new Set<string>();

/** Tells each thing once, however many saves run into it. */
export function reportStorageProblem(problem: Problem): void {
  if (told.has(problem.message)) return;
  told.add(problem.message);
  // Records are read while React renders, when no other store may change.
  queueMicrotask(() => useStorageNotices.setState(({ notices }) => ({ notices: [...notices, problem] })));
}

export function reportStorageFailure(error: unknown): void {
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  reportStorageProblem(storageProblems.create(full ? "storage-full" : "storage-blocked"));
}

export function dismissStorageNotice(problem: Problem): void {
  useStorageNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice !== problem) }));
}
