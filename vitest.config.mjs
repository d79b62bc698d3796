import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { defineConfig } from "vitest/config";
import { SHELL_ENDINGS } from "./scripts/bundle.mjs";

const shellAsText = {
  name: "shell-as-text",
  enforce: "pre",
  load: (id) =>
    SHELL_ENDINGS.includes(extname(id)) ? `export default ${JSON.stringify(readFileSync(id, "utf8"))};` : undefined,
};

export default defineConfig({
  plugins: [shellAsText],
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/other-shells.ts",
    // Generous, since a test starts many real shells and none asserts a time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: "100%",
  },
});
