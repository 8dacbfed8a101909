import type { View } from "../../core/base/element.ts";
import type { HeadlessApp, HeadlessOptions } from "./headless-options.ts";
import { NodeApp } from "./node-app.ts";
import { loadKit } from "../../canvaskit-backend/platform.ts";

/**
 * Runs a view without a browser, on the CPU. The first frame is drawn when it resolves.
 *
 * @example
 * const app = await headless(App, { width: 400, height: 200 });
 * writeFileSync("app.png", app.png());
 * app.dispose();
 */
export async function headless(view: View, options: HeadlessOptions): Promise<HeadlessApp> {
  if (!options) throw new TypeError("headless() needs a size: headless(View, { width, height }).");
  return new NodeApp(view, options, await loadKit()).start();
}
