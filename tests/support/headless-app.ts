import { onTestFinished } from "vitest";
import { headless } from "imtsx/node";

/** A headless app that is disposed after the test, with short forms for raw events. Each but `queue` runs a frame. */
export async function start(view, options = {}) {
  const app = await headless(view, { width: 300, height: 200, onWarning: () => {}, ...options });
  onTestFinished(() => app.dispose());
  const pointOf = (target) => {
    if (typeof target !== "string") return target;
    const { x, y, width, height } = app.rect(target);
    return { x: x + width / 2, y: y + height / 2 };
  };
  const run = (...events) => {
    app.send(...events);
    app.frame();
  };
  const clickEvents = (target) => ["pointerdown", "pointerup"].map((type) => ({ type, ...pointOf(target) }));
  return Object.assign(app, {
    clickEvents,
    click: (target) => run(...clickEvents(target)),
    move: (target) => run({ type: "pointermove", ...pointOf(target) }),
    down: (target, extra = {}) => run({ type: "pointerdown", ...pointOf(target), ...extra }),
    up: (target) => run({ type: "pointerup", ...pointOf(target) }),
    key: (key, extra = {}) => run({ type: "keydown", key, ...extra }, { type: "keyup", key, ...extra }),
    /** At a device pixel, as [r, g, b, a]. */
    pixel: (x, y) => {
      const { data, width } = app.image();
      return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
    },
  });
}

export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];
export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
