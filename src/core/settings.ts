export const LANGUAGES = ["typescript", "csharp"] as const;
export const RUNTIME_IDS = ["dotnet-2.1", "dotnet-2.3", "dotnet-0.12", "referenced-only"] as const;
export const BUILDS = ["debug", "release"] as const;
export const MAX_EXECUTORS = 8;

export type Language = (typeof LANGUAGES)[number];
export type RuntimeId = (typeof RUNTIME_IDS)[number];
export type Build = (typeof BUILDS)[number];

export interface Settings {
  readonly language: Language;
  readonly runtime: RuntimeId;
  readonly build: Build;
  readonly executors: number;
}

export const DEFAULT_SETTINGS: Settings = {
  language: "typescript",
  runtime: "dotnet-2.1",
  build: "debug",
  executors: 2,
};
