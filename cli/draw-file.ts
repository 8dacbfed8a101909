import { types } from "node:util";
import type { RgbaImage } from "../core/contracts/backend.ts";
import { isTag, type View } from "../core/base/element.ts";
import type { Size } from "../core/base/geometry.ts";
import { headless, SettleError } from "../host/node/index.ts";
import { brief } from "../testing/images/options.ts";
import { importSource } from "./loader/import-source.ts";
import { shortPath, sourceError } from "./loader/source-text.ts";

function viewOf(exports: Record<string, unknown>, path: string): View {
  const view = exports.default;
  if (types.isAsyncFunction(view)) {
    throw sourceError(`${shortPath(path)} exports an async function. A view can't be async; load with useAsync.`);
  }
  if (typeof view === "function" || isTag(view)) return view as View;
  if ("default" in exports) {
    throw sourceError(`${shortPath(path)} must export a view function or an element by default, not ${brief(view)}.`);
  }
  const likely = Object.keys(exports).find((name) => /^[A-Z]/.test(name) && typeof exports[name] === "function");
  throw sourceError(`${shortPath(path)} has no default export. Add: export default ${likely ?? "YourView"};`);
}

/** Draws a file's default export once it has come to rest. */
export async function drawFile(path: string, window: Size & { scale: number }): Promise<RgbaImage> {
  const app = await headless(viewOf(await importSource(path), path), window);
  try {
    await app.settle().catch((error: unknown) => {
      if (!(error instanceof SettleError)) throw error;
      console.warn(`imtsx: The view did not come to rest, and is drawn as it was then. ${error.message}`);
    });
    return app.image();
  } finally {
    app.dispose();
  }
}
