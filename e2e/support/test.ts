import { expect, test as base } from "@playwright/test";
import { serveBuild, type TestServer } from "./server.ts";

/** Serves the production build, and fails a test whose page throws. A test that expects errors empties `pageErrors`. */
export const test = base.extend<{ pageErrors: Error[] }, { server: TestServer }>({
  server: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const server = await serveBuild();
      await provide(server);
      await server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ server }, provide) => provide(server.url),
  pageErrors: [
    async ({ context }, provide) => {
      const errors: Error[] = [];
      context.on("weberror", (event) => errors.push(event.error()));
      await provide(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
