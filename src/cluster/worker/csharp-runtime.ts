import { describeThrown, library } from "../../dotnet/index.ts";
import { csharpUdfBinding } from "../../dotnet/spark/udf-binding.ts";
import { createUdfHost } from "../../spark/udf/host.ts";
import type { LanguageRuntime } from "./language-runtime.ts";

export const csharpRuntime: LanguageRuntime = {
  createLibrary: () => library,
  createUdfHost: (partition) => createUdfHost(csharpUdfBinding, partition),
  describeThrown,
};
