import { render } from "imtsx/testing";
import { nodes } from "../../support/semantics.ts";

/** Renders a view that fills a small window. `press` gives what `read` says after each of some keys. */
export async function show(view, { dir = "ltr", ...options } = {}) {
  const ui = await render(
    () => (
      <box dir={dir} grow expand>
        {view}
      </box>
    ),
    { width: 401, height: 300, reducedMotion: true, ...options },
  );
  const press = async (keys, read) => {
    const seen = [];
    for (const key of keys) {
      await ui.user.keyboard(key);
      seen.push(read());
    }
    return seen;
  };
  return { ui, user: ui.user, press };
}

export const selected = (ui) => nodes(ui, (node) => node.states.selected).map(({ name }) => name);
export const announced = (ui) => ui.container.querySelector("[aria-live]").textContent;
