import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { transformWithOxc, type Plugin } from "vite";

const WORKER_NAME = "service-worker.js";
const WORKER_SOURCE = "src/app/offline/service-worker.ts";

function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("base64");
}

/** Writes the service worker that caches every file of the build in `folder`. */
export async function writeServiceWorker(folder: string, projectRoot: string): Promise<void> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((path) => path !== WORKER_NAME && !/(^|\/)\.|\.(map|gz|br)$/.test(path))
    .sort();
  const files: Record<string, string> = {};
  for (const path of paths) files[path] = `sha256-${sha256(await readFile(join(folder, path)))}`;
  const release = { id: sha256(JSON.stringify(files)).slice(0, 12), files };
  const source = join(projectRoot, WORKER_SOURCE);
  const { code } = await transformWithOxc(await readFile(source, "utf8"), source);
  await writeFile(join(folder, WORKER_NAME), `const RELEASE = ${JSON.stringify(release)};\n${code}`);
}

export function offlinePlugin(): Plugin {
  return {
    name: "stowaway:offline",
    apply: "build",
    writeBundle: {
      order: "post",
      sequential: true,
      async handler({ dir }) {
        if (dir) await writeServiceWorker(dir, this.environment.config.root);
      },
    },
  };
}
