import type { View } from "../core/base/element.ts";
import type { HeadlessApp, HeadlessOptions } from "../host/node/headless-options.ts";
import { loadKit } from "../canvaskit-backend/platform.ts";
import { planCleanup } from "./cleanup.ts";
import { bindQueries } from "./queries.ts";
import { TestApp } from "./test-app.ts";
import { createUser } from "./user/create-user.ts";
import type { User } from "./user/user.ts";
import type { WaitOptions } from "./wait-options.ts";
import type { Queries } from "./within.ts";

/** The options of `render`. The window is 800×600 unless given, and the caret doesn't blink. */
export interface RenderOptions extends Partial<HeadlessOptions> {
  /** `false` stops the clock after each action of `user`, so that `advance` can step into an animation. */
  finishAnimations?: boolean;
}

/** A headless app with the queries of @testing-library/dom, and a user to operate it. */
export type RenderedUi = HeadlessApp & Queries & TestControls;

/** What `render` adds to a headless app, besides the queries. */
export interface TestControls {
  readonly user: User;
  /** The root of the DOM mirror. */
  readonly container: HTMLElement;
  /** Moves the app's clock on, and runs the frames that fall in that time. */
  advance(ms: number): void;
  /** Runs frames until `check` stops throwing, and gives its result. Rejects with its last error. */
  waitFor<Result>(check: () => Result | Promise<Result>, options?: WaitOptions): Promise<Result>;
  /** Prints the mirror, or one element of it. */
  debug(element?: Element): void;
}

/**
 * Draws a view's first frame, with no browser and on a clock that the test owns. The UI is disposed after the test.
 *
 * @example
 * const ui = await render(<App />, { width: 400, height: 200 });
 * await ui.user.click(ui.getByRole("button", { name: "Greet" }));
 * await expect(ui).toMatchScreenshot("greeted");
 */
export async function render(view: View, options: RenderOptions = {}): Promise<RenderedUi> {
  const { width = 800, height = 600, caretBlinks = false, finishAnimations = true } = options;
  const disposeLater = planCleanup();
  const app = new TestApp(view, { ...options, width, height, caretBlinks }, await loadKit(), finishAnimations);
  disposeLater(app);
  await app.start();
  return Object.assign(
    app,
    bindQueries(app, () => app.container),
    { user: createUser(app) },
  );
}
