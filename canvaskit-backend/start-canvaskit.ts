import canvasKitModule, { type CanvasKit, type CanvasKitInitOptions } from "canvaskit-wasm";

// The package is CommonJS and exports the function itself, while its types describe a `default` property.
const initCanvasKit = canvasKitModule as unknown as (options: CanvasKitInitOptions) => Promise<CanvasKit>;

type Instantiate = (source: unknown, imports: WebAssembly.Imports) => Promise<unknown>;

/**
 * Runs CanvasKit on a module that is compiled already.
 *
 * CanvasKit 0.42 declares `instantiateWasm` but ignores it: it always loads a file itself, and leaves an unhandled
 * rejection when that fails. So it is pointed at nothing, and its one call to WebAssembly is answered here.
 * That call comes at once in a browser, and within a few microtasks in Node.
 */
export function startCanvasKit(module: WebAssembly.Module): Promise<CanvasKit> {
  const api = WebAssembly as unknown as Record<"instantiate" | "instantiateStreaming", Instantiate>;
  const { instantiate, instantiateStreaming } = api;
  const inNode = typeof process === "object" && typeof process.versions?.node === "string";
  const nothing = !inNode ? "https://" : process.platform === "win32" ? "\\\\.\\nul" : "/dev/null";

  return new Promise<CanvasKit>((resolve, reject) => {
    // After a failure CanvasKit is left waiting, since it can't be told without that unhandled rejection.
    const answer = (imports: WebAssembly.Imports): Promise<unknown> =>
      new Promise((proceed) => void instantiate(module, imports).then((instance) => proceed({ instance }), reject));

    if (inNode) {
      api.instantiate = (source, imports) => {
        if (!ArrayBuffer.isView(source) || source.byteLength > 0) return instantiate(source, imports);
        api.instantiate = instantiate;
        return answer(imports);
      };
    }
    api.instantiateStreaming = (response, imports) => {
      // "https://" is no URL, so fetch rejects it without a request.
      Promise.resolve(response).catch(() => undefined);
      api.instantiate = instantiate;
      return answer(imports);
    };
    try {
      initCanvasKit({ locateFile: () => nothing }).then(resolve, reject);
    } finally {
      api.instantiateStreaming = instantiateStreaming;
    }
  }).finally(() => (api.instantiate = instantiate));
}
