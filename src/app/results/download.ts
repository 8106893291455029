/** Long enough for a browser that asks where to save before it reads the blob. */
const KEEP_MILLISECONDS = 60_000;

export function download(name: string, type: string, parts: readonly (string | Uint8Array)[]): void {
  const href = URL.createObjectURL(new Blob(parts as BlobPart[], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}
