import type { LanguageRuntime } from "../worker/language-runtime.ts";
import { lockBuiltins } from "../worker/lock-builtins.ts";
import { serveWorker } from "../worker/serve-worker.ts";

/** The frame's one message brings the port to the page. */
export function startWorker(language: LanguageRuntime): void {
  const serve = ({ ports: [page] }: MessageEvent): void => {
    const worker = serveWorker(page, language);
    addEventListener("error", (event) => {
      event.preventDefault();
      worker.uncaught(event.error);
    });
    addEventListener("unhandledrejection", (event) => {
      event.preventDefault();
      worker.uncaught(event.reason);
    });
    // Browsers tell nobody when a worker closes itself.
    for (let holder: object | null = globalThis; holder; holder = Reflect.getPrototypeOf(holder))
      if (Object.hasOwn(holder, "close")) Reflect.set(holder, "close", worker.die);
    lockBuiltins();
  };
  addEventListener("message", serve, { once: true });
}
