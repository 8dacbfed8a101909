import { start as startHeadless } from "../../support/headless-app.ts";

/** A headless app with short ways to send input at coordinates. Each runs a frame. */
export async function start(view, options = {}) {
  const app = await startHeadless(view, { width: 200, ...options });
  const act = (...events) => {
    app.send(...events);
    app.frame();
  };
  const pointer = (type) => (x, y, more) => act({ type, x, y, ...more });
  const finger =
    (type) =>
    (x, y, id = 1) =>
      act({ type, x, y, id, kind: "touch" });
  const [down, move, up] = ["pointerdown", "pointermove", "pointerup"].map(pointer);
  return Object.assign(app, {
    act,
    down,
    move,
    up,
    click: (x, y, more) => [down, up].forEach((step) => step(x, y, more)),
    wheel: (dy, more) => act({ type: "wheel", x: 50, y: 50, dx: 0, dy, ...more }),
    touch: finger("pointerdown"),
    slide: finger("pointermove"),
    lift: finger("pointerup"),
    offset: (id) => app.runtime.tree.find(id).scrollY,
    offsetX: (id) => app.runtime.tree.find(id).scrollX,
    focusedId: () => app.runtime.focus.box?.id,
    isIdle: () => app.runtime.scheduler.delay === Infinity,
  });
}

/** 100 by 100, with content that is 1,000 high. */
export function Scroller({ children, ...props }) {
  return (
    <box id="s" width={100} height={100} scroll {...props}>
      {children ?? <box width={100} height={1000} />}
    </box>
  );
}
