import type { DataFile } from "../../core/data-file.ts";

function globPattern(glob: string): RegExp {
  const source = glob
    .replace(/[.+^$()|[\]\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".")
    .replace(/\{([^{}]*)\}|[{}]/g, (brace, choices?: string) =>
      choices === undefined ? `\\${brace}` : `(${choices.replaceAll(",", "|")})`,
    );
  return new RegExp(`^${source}$`, "s");
}

/** The files that a path names, in order of name. There are no folders here, so only its last part counts. */
export function filesAt<File extends Pick<DataFile, "name">>(path: string, files: readonly File[]): File[] {
  // macOS may spell an accented name with combining marks, which nobody types.
  const name = path.split(/[/\\]/).at(-1)!.normalize();
  const exact = files.find((file) => file.name.normalize() === name);
  if (exact) return [exact];
  const pattern = globPattern(name);
  return files
    .filter((file) => pattern.test(file.name.normalize()))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
