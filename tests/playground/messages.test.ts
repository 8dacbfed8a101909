import { expect, test } from "vitest";
import { formatValues } from "../../playground/frame/format.ts";
import { readMessage } from "../../playground/preview/messages.ts";

test.each([
  null,
  "pong",
  { type: "run" },
  { type: "ran", id: "1" },
  { type: "file", path: ["a"] },
  { type: "picked", position: { line: NaN, column: 1 } },
  { type: "failed", id: 1, problem: { text: {} } },
  { type: "log", entry: { level: "cover", text: "" } },
])("the page drops the message %j", (message) => {
  expect(readMessage(message)).toBeUndefined();
});

test("the page keeps only the sound parts of a message", () => {
  const entry = { level: "warn", text: "a".repeat(20_000), position: { line: -1, column: 1 }, more: 1 };
  expect(readMessage({ type: "log", entry })).toEqual({
    type: "log",
    entry: { level: "warn", text: "a".repeat(10_000) },
  });
  expect(readMessage({ type: "png", bytes: new TextEncoder().encode("<html>") })).toEqual({ type: "png" });
});

test("the console shows any value", () => {
  const circle = { list: [1n, "a", null] };
  circle.self = circle;
  const unreadable = {
    get a() {
      throw new Error();
    },
  };
  expect(formatValues([circle])).toBe('{ list: [1n, "a", null], self: (circular) }');
  expect(formatValues([new Map([[1, new Set([2])]]), Object.create(null), Symbol("s")])).toBe(
    "Map { 1 => Set [2] } {} Symbol(s)",
  );
  expect(formatValues(["%c%s is %d%", "color: red", "a", 1, unreadable])).toBe("a is 1% (a value that can't be read)");
  expect(formatValues([new Uint8Array(1e6)])).toMatch(/^Uint8Array \[(0, ){50}…\]$/);
});
