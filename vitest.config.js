import { defineConfig } from "vitest/config";

export default defineConfig({
  // Resolves `#host/NAME` to its source, so that tests of the runtime need no build.
  ssr: { resolve: { conditions: ["source", "node"] } },
});
