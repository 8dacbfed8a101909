import { render } from "imtsx/testing";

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

/** The semantic nodes that pass a test, or that have a role. */
export function nodes(ui, test) {
  const passes = typeof test === "string" ? (node) => node.role === test : test;
  const find = (node) => [...(passes(node) ? [node] : []), ...node.children.flatMap(find)];
  return find(ui.tree());
}

export const focused = (ui) => nodes(ui, (node) => node.focused)[0]?.name;
export const selected = (ui) => nodes(ui, (node) => node.states.selected).map(({ name }) => name);
export const announced = (ui) => ui.container.querySelector("[aria-live]").textContent;
