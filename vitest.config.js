import { defineConfig } from "vitest/config";

export default defineConfig({
  // Resolves `#host/NAME` to its source, so that tests of the runtime need no build.
  resolve: { alias: { "#host": `${import.meta.dirname}/runtime/host/node` } },
  // Many tests run the command, a bundler or a browser.
  test: { include: ["test/**/*.test.{js,ts}"], testTimeout: 120_000, hookTimeout: 120_000 },
});
