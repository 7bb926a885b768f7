import { defineConfig } from "vitest/config";

// The tests that need Chromium or a package registry have their own commands.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**", "test/install/**"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
