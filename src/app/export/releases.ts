import type { RuntimeId } from "../../core/settings.ts";

/** A release of Microsoft.Spark, with what its worker and its JVM bridge require. */
export interface Release {
  readonly version: string;
  /** The playground's model of it. */
  readonly runtime: RuntimeId;
  /** The worker loads the program's assembly, so the program may target nothing newer. */
  readonly framework: "net8.0" | "netcoreapp3.1";
  readonly dotnet: string;
  readonly spark: string;
  /** What that Spark runs on. */
  readonly java: string;
  readonly jar: string;
}

export const RELEASES: readonly Release[] = [
  {
    version: "2.3.1",
    runtime: "dotnet-2.3",
    framework: "net8.0",
    dotnet: ".NET 8",
    spark: "3.5.3",
    java: "8, 11 or 17",
    jar: "microsoft-spark-3-5_2.12-2.3.1.jar",
  },
  {
    version: "2.1.1",
    runtime: "dotnet-2.1",
    framework: "netcoreapp3.1",
    dotnet: ".NET Core 3.1",
    spark: "3.2.1",
    java: "8 or 11",
    jar: "microsoft-spark-3-2_2.12-2.1.1.jar",
  },
];

/** The release that the runtime models, or else the latest. */
export function releaseFor(runtime: RuntimeId): Release {
  return RELEASES.find((release) => release.runtime === runtime) ?? RELEASES[0];
}
