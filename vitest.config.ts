import { defineConfig } from "vitest/config";

// Tests under test/browser need Chromium and have their own command.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
