import { csharpRuntime } from "../worker/csharp-runtime.ts";
import { startWorker } from "./start-worker.ts";

startWorker(csharpRuntime);
