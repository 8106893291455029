import { typescriptRuntime } from "../worker/typescript-runtime.ts";
import { startWorker } from "./start-worker.ts";

startWorker(typescriptRuntime);
