import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { sourceAliases } from "./source-aliases.ts";

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: "automatic", importSource: "imtsx" } },
  test: {
    include: ["tests/**/*.test.{ts,tsx}"],
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: Math.max(2, Math.min(8, availableParallelism() - 1)),
    // Many tests give bad input on purpose, and its warnings would bury a failure.
    silent: "passed-only",
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
