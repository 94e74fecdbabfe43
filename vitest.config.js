import { defineConfig } from "vitest/config";

export default defineConfig({
  // Resolves `#host/NAME` to its source, so that tests of the runtime need no build.
  resolve: { alias: { "#host": `${import.meta.dirname}/runtime/host/node` } },
  test: {
    include: ["test/**/*.test.{js,ts}"],
    maxWorkers: "100%",
    // The limits only end a hang; no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
