import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Plugin } from "vite";

const PACKAGE_FOLDER = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENSE_FILE = /^(licen[cs]e|notice|thirdpartynotice)/i;

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), "utf8").trim();
  const manifest = JSON.parse(read("package.json")) as Partial<Record<string, string>>;
  const title = `${manifest.name ?? basename(folder)} ${manifest.version} (${manifest.license})`;
  const texts = readdirSync(folder)
    .filter((name) => LICENSE_FILE.test(name))
    .map(read);
  return [`======== ${title}`, ...texts].join("\n\n");
}

/** Vite's own list leaves out what only workers use, so the page and its workers share this one. */
export function licensesPlugins(): { readonly collect: () => Plugin; readonly write: Plugin } {
  const folders = new Set<string>();
  return {
    collect: () => ({
      name: "stowaway:collect-licenses",
      renderChunk(_code, { moduleIds }) {
        for (const id of moduleIds) {
          const folder = PACKAGE_FOLDER.exec(id)?.[0];
          if (folder) folders.add(folder);
        }
      },
    }),
    write: {
      name: "stowaway:write-licenses",
      generateBundle() {
        const source = [...folders].sort().map(noticeOf).join("\n\n");
        this.emitFile({ type: "asset", fileName: "licenses.txt", source });
      },
    },
  };
}
