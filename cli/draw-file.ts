import { isTag, type View } from "../core/build/element.ts";
import type { Size } from "../core/geometry.ts";
import { encodePng } from "../core/image/png-encode.ts";
import { headless, SettleError } from "../host/node/index.ts";
import { brief } from "../testing/images/options.ts";
import { importSource } from "./loader/import-source.ts";
import { shortPath, sourceError } from "./loader/source-text.ts";

export interface Drawing extends Size {
  png: Uint8Array;
  warnings: string[];
}

function viewOf(exports: Record<string, unknown>, path: string): View {
  const view = exports.default;
  if (typeof view === "function" || isTag(view)) return view as View;
  if ("default" in exports) {
    throw sourceError(`${shortPath(path)} must export a view function or an element by default, not ${brief(view)}.`);
  }
  const likely = Object.keys(exports).find((name) => /^[A-Z]/.test(name) && typeof exports[name] === "function");
  throw sourceError(`${shortPath(path)} has no default export. Add: export default ${likely ?? "YourView"};`);
}

/** Draws a file's default export once it has come to rest. */
export async function drawFile(path: string, window: Size & { scale: number }): Promise<Drawing> {
  const app = await headless(viewOf(await importSource(path), path), window);
  try {
    const unrest = await app.settle().then(
      () => [],
      (error: unknown) => {
        if (!(error instanceof SettleError)) throw error;
        return [`The view did not come to rest, and is drawn as it was then. ${error.message}`];
      },
    );
    const image = app.image();
    return { png: encodePng(image), width: image.width, height: image.height, warnings: [...app.warnings, ...unrest] };
  } finally {
    app.dispose();
  }
}
