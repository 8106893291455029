import { createStore, del, entries, set, type UseStore } from "idb-keyval";
import * as v from "valibot";
import type { DataFile } from "../../core/data-file.ts";
import { storageProblems } from "./problems.ts";
import { reportStorageFailure, reportStorageProblem } from "./storage-notices.ts";

const VERSION = 1;
const STORED_FILE = v.object({ version: v.literal(VERSION), bytes: v.instance(Uint8Array) });
const NEWER_FILE = v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) });

let store: UseStore | undefined;

/** Gives null, and tells the user, when the browser refuses. */
async function withStore<Result>(work: (store: UseStore) => Promise<Result>): Promise<Result | null> {
  try {
    return await work((store ??= createStore("stowaway", "files")));
  } catch (error) {
    reportStorageFailure(error);
    return null;
  }
}

export async function loadStoredFiles(): Promise<DataFile[]> {
  const stored = (await withStore((files) => entries<string, unknown>(files))) ?? [];
  return stored.flatMap(([key, value]) => {
    const name = String(key);
    if (v.is(STORED_FILE, value)) return [{ name, bytes: value.bytes }];
    reportStorageProblem(
      v.is(NEWER_FILE, value)
        ? storageProblems.create("storage-newer", { name })
        : storageProblems.create("storage-damaged", { name, backup: `IndexedDB/stowaway/files/${name}` }),
    );
    return [];
  });
}

/** False when the file could not be stored. */
export async function storeFile({ name, bytes }: DataFile): Promise<boolean> {
  return (await withStore((files) => set(name, { version: VERSION, bytes }, files))) !== null;
}

export async function removeStoredFile(name: string): Promise<void> {
  await withStore((files) => del(name, files));
}
