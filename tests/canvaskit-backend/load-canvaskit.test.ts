import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { beforeEach, expect, test, vi } from "vitest";

const bytes = readFileSync(createRequire(import.meta.url).resolve("canvaskit-wasm/bin/canvaskit.wasm"));
const url = "/app/canvaskit.wasm";
const wasmType = { headers: { "content-type": "application/wasm" } };
const { instantiate, instantiateStreaming } = WebAssembly;

let loadCanvasKit;
beforeEach(async () => {
  vi.resetModules();
  ({ loadCanvasKit } = await import("../../canvaskit-backend/load-canvaskit.ts"));
});

/** A valid module that imports a function which CanvasKit doesn't have. */
const otherWasm = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 2, 7, 1, 1, 120, 1, 121, 0, 0);

// Vitest fails the run on a stray unhandled rejection.
test.each([
  ["an HTML page", () => new Response("\n<!doctype html>"), "the answer is an HTML page, not WebAssembly"],
  ["an error", () => new Response("gone", { status: 404 }), "the server answered with status 404"],
  ["nothing", () => Promise.reject(new TypeError("Failed to fetch")), "Failed to fetch"],
  ["half of the file", () => new Response(bytes.subarray(0, 9000), wasmType), "WebAssembly.compile"],
  ["another module", () => otherWasm, "Import"],
])("when the Wasm URL answers with %s, the error names the URL and the fix", async (_, answer, cause) => {
  const error = await loadCanvasKit({ url, read: async () => answer() }).catch((thrown) => thrown);
  for (const part of [`"${url}"`, cause, "Serve the canvaskit.wasm"]) expect(error.message).toContain(part);
  expect(WebAssembly).toMatchObject({ instantiate, instantiateStreaming });
});

test("a failed load can be tried again, and then all share one instance", async () => {
  await expect(loadCanvasKit({ url, read: async () => new Uint8Array(9) })).rejects.toThrow("not WebAssembly");
  const read = vi.fn(async () => bytes);
  const [first, second] = await Promise.all([loadCanvasKit({ url, read }), loadCanvasKit({ url, read })]);
  expect(first === second).toBe(true);
  expect(read).toHaveBeenCalledOnce();
  expect(WebAssembly).toMatchObject({ instantiate, instantiateStreaming });
});

test.each([
  ["a response of the right type, as it streams", () => ({ url, read: async () => new Response(bytes, wasmType) }), 1],
  ["a response of another type", () => ({ url, read: async () => new Response(bytes) }), 0],
  ["a compiled module", () => WebAssembly.compile(bytes), 0],
])("loads %s", async (_, source, streamed) => {
  const compileStreaming = vi.spyOn(WebAssembly, "compileStreaming");
  const kit = await loadCanvasKit(await source());
  expect([...kit.Path.MakeFromSVGString("M1 2L3 4").getBounds()]).toEqual([1, 2, 3, 4]);
  expect(compileStreaming).toHaveBeenCalledTimes(streamed);
  compileStreaming.mockRestore();
});
