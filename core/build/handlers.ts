import { describeValue, errorMessage, pathOf } from "../base/diagnostics.ts";
import type { Props } from "../base/element.ts";
import { isSafeHref } from "../base/links.ts";
import type { KeyPress } from "../contracts/keys.ts";
import type { InteractionProps } from "../style/props.ts";
import type { Style } from "../style/style.ts";
import type { Box } from "../tree/box.ts";
import { runAgain } from "../tree/last-run.ts";
import type { BuildParts } from "./parts.ts";

/** Calls a handler, and follows up on a promise that it returns. */
export function runHandler<Args extends unknown[], Result>(
  { scheduler, diagnostics, builder, answers }: BuildParts,
  handler: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined {
  // It may change what was built before it.
  if (handler) answers.requestPass("callHandler", builder.scope);
  const result = handler?.(...args);
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
    const { scope } = builder;
    const report = (error: unknown): void => diagnostics.warn(`A handler failed with "${errorMessage(error)}"`, scope);
    scheduler.track(
      Promise.resolve(result)
        .catch(report)
        .then(() => runAgain(scope)),
      `a handler's promise in ${pathOf(scope)}`,
    );
  }
  return result;
}

function activates({ key, ctrl, alt, meta, repeat }: KeyPress, { semantics }: Style): boolean {
  const isLink = semantics?.href !== undefined || semantics?.role === "link";
  if (semantics?.field) return false;
  return isLink ? key === "Enter" && !repeat : (key === "Enter" || key === " ") && !ctrl && !alt && !meta;
}

/** Runs as a box closes, so inner boxes have had their turn at a key. */
export function runBoxHandlers(parts: BuildParts, box: Box, style: Style, props: Props): void {
  const { input, focus, pointer, host } = parts;
  const { key, event, modifiers } = input.now;
  const { onClick, onKeyDown } = props as InteractionProps;
  if (style.disabled) return;

  let isActivated = pointer.clicked === box || (event?.type === "activate" && input.target === box && !box.isDisabled);
  if (key && !input.isTaken && box.contains(focus.box)) {
    if (style.onKeyDown && runHandler(parts, onKeyDown, key) === true) input.isTaken = true;
    if (!input.isTaken && focus.box === box && style.clickable && activates(key, style)) {
      input.isTaken = true;
      isActivated = !key.repeat || key.key === "Enter";
    }
  }
  if (!isActivated) return;
  if (style.onClick) runHandler(parts, onClick);
  const { href, newTab = false } = style.semantics ?? {};
  if (href === undefined) return;
  if (isSafeHref(href)) host.openLink(href, newTab || modifiers.ctrl || modifiers.meta);
  else parts.diagnostics.warn(`The link to ${describeValue(href)} was not followed, since it could run a script`, box);
}
