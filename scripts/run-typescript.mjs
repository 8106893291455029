// Node 20 cannot run TypeScript, so the project's own scripts go through Vite's module runner.
import { resolve } from "node:path";
import { createServer, createServerModuleRunner } from "vite";

const [script] = process.argv.splice(2, 1);
const server = await createServer({
  configFile: resolve(import.meta.dirname, "../vitest.config.ts"),
  logLevel: "error",
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
try {
  await createServerModuleRunner(server.environments.ssr, { hmr: false }).import(resolve(script));
} finally {
  await server.close();
}
