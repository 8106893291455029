import { defineConfig } from "vitest/config";
import { compilerPlugins } from "./build/compiler-plugins.ts";

export default defineConfig({
  plugins: compilerPlugins(),
  test: {
    include: ["src/**/*.test.{ts,tsx}", "build/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
