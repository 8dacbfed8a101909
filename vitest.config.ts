import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { sourceAliases } from "./source-aliases.ts";

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: "automatic", importSource: "imtsx" } },
  test: {
    include: ["tests/**/*.test.{ts,tsx}"],
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
