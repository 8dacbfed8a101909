/** The nodes of the semantics tree, in source order: all, or those that have a role or pass a test. */
export function nodes(ui, test = () => true) {
  const passes = typeof test === "string" ? (node) => node.role === test : test;
  const find = (node) => [...(passes(node) ? [node] : []), ...node.children.flatMap(find)];
  return find(ui.tree());
}

/** The names of all that has a role. */
export const names = (ui, role) => nodes(ui, role).map(({ name }) => name);

export const nodeOf = (ui, role, name) =>
  nodes(ui).find((node) => node.role === role && (name === undefined || node.name === name));

export const focused = (ui) => nodes(ui).find((node) => node.focused)?.name;

/** The name of the focused box's active descendant. */
export function active(ui) {
  const id = nodes(ui).find((node) => node.focused)?.states.activeDescendant;
  return id && nodes(ui).find((node) => node.id === id)?.name;
}

/** The middle of a node, to aim the pointer at. */
export function at(ui, role, name) {
  const { x, y, width, height } = nodeOf(ui, role, name).rect;
  return { x: x + width / 2, y: y + height / 2 };
}

/** What `read` gives after each of these keys. */
export async function afterKeys(ui, keys, read = focused) {
  const seen = [];
  for (const key of keys) {
    await ui.user.keyboard(key);
    seen.push(read(ui));
  }
  return seen;
}
