import { describeValue } from "../base/diagnostics.ts";
import type { Key } from "../base/element.ts";
import type { Kept } from "../tree/keeps.ts";
import type { BuildParts } from "./parts.ts";

/** Hangs the content of a name in the current scope, which is that of its `Keep`, and builds it unless it is hidden. */
export function buildKept(parts: BuildParts, name: Key, isHidden: boolean, children: unknown): void {
  const { tree, builder, answers, diagnostics } = parts;
  const holder = builder.scope;
  // The content may leave for another place in any pass.
  answers.keepRunning(holder);
  const { kept, isTwin } = tree.keeps.take(name, tree.pass);
  const { parent, placed, shown, visited } = kept;
  const { slots } = holder;
  tree.undoLog.add(() => {
    Object.assign(kept, { parent: parent ?? holder, placed, shown });
    holder.slots = slots;
  });
  kept.parent = holder;
  kept.visited = kept.placed = tree.pass;
  holder.slots = undefined;

  if (isTwin && (visited === 0 || visited < tree.goodPass)) {
    // A handler between the old place and the new one makes a pass meet both. Only a second pass shows a real duplicate.
    return answers.requestPass("Keep", holder);
  }
  if (isTwin) diagnostics.warn(`Two Keeps have the name ${describeValue(name)}; it must be unique in the app`, holder);
  if (isHidden) return;

  // Content that threw in the pass before is not woken again, or its answers would never settle.
  if (shown < tree.goodPass && kept.seen !== tree.goodPass) tree.wake(kept);
  kept.seen = kept.shown = tree.pass;
  holder.slots = [kept];
  show(parts, kept, children);
}

function show({ tree, builder }: BuildParts, kept: Kept, children: unknown): void {
  const { identity, open } = builder;
  const { isReloading } = identity;
  const firstChild = open.childCount;
  // Content that was hidden while the view's code was replaced meets the new code now.
  identity.isReloading ||= kept.reloads !== identity.reloads;
  try {
    builder.fillApart(kept, children);
  } finally {
    identity.isReloading = isReloading;
  }
  kept.reloads = identity.reloads + Number(isReloading);

  for (let index = firstChild; index < open.childCount; index++) {
    const box = open.box.children[index]!;
    if (box.parentBox === open.box) continue;
    tree.building.moves.push({ box, to: open.box });
    box.markChanged(tree.pass);
    open.box.dirty = true;
  }
}
