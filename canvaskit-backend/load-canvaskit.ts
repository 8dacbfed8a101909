import type { CanvasKit } from "canvaskit-wasm";
import { errorClause } from "../core/base/diagnostics.ts";
import { startCanvasKit } from "./start-canvaskit.ts";

export type { CanvasKit };

/** Where canvaskit.wasm comes from. */
export interface WasmSource {
  /** For error messages. */
  url: string;
  read(): Promise<Uint8Array | Response | WebAssembly.Module>;
}

const WASM_MAGIC = [0x00, 0x61, 0x73, 0x6d];

let shared: Promise<CanvasKit> | undefined;
let loaded: CanvasKit | undefined;

/** Undefined until `loadCanvasKit` has resolved. */
export function loadedCanvasKit(): CanvasKit | undefined {
  return loaded;
}

/** The one CanvasKit of this page or process. Only the first call reads `wasm`, or the next one after a failure. */
export function loadCanvasKit(wasm: WasmSource | WebAssembly.Module): Promise<CanvasKit> {
  shared ??= load(wasm).then(
    (kit) => (loaded = kit),
    (error: unknown) => {
      shared = undefined;
      throw error;
    },
  );
  return shared;
}

async function load(wasm: WasmSource | WebAssembly.Module): Promise<CanvasKit> {
  if (!("read" in wasm)) return startCanvasKit(wasm);
  try {
    return await startCanvasKit(await compile(await wasm.read()));
  } catch (cause) {
    const reason = errorClause(cause);
    throw new Error(`CanvasKit could not be loaded from "${wasm.url}": ${reason}. ${fixFor(reason)}`, { cause });
  }
}

function fixFor(reason: string): string {
  if (/unsafe-eval|Content.Security.Policy|\bCSP\b/i.test(reason)) {
    return "Add 'wasm-unsafe-eval' to script-src in the page's Content-Security-Policy.";
  }
  return (
    "Serve the canvaskit.wasm that came with imtsx at that URL: deploy all of the build's assets, " +
    "and check the bundler's base path."
  );
}

async function compile(file: Uint8Array | Response | WebAssembly.Module): Promise<WebAssembly.Module> {
  if (ArrayBuffer.isView(file)) return compileBytes(file as Uint8Array);
  if (!("ok" in file)) return file;
  if (!file.ok) throw new Error(`the server answered with status ${file.status}`);
  if (file.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(file);
  return compileBytes(new Uint8Array(await file.arrayBuffer()));
}

function compileBytes(bytes: Uint8Array): Promise<WebAssembly.Module> {
  if (WASM_MAGIC.every((byte, index) => bytes[index] === byte)) return WebAssembly.compile(bytes as BufferSource);
  const isHtml = new TextDecoder().decode(bytes.subarray(0, 256)).trimStart().startsWith("<");
  throw new Error(isHtml ? "the answer is an HTML page, not WebAssembly" : "the file is not WebAssembly");
}
