import { errorMessage } from "../base/diagnostics.ts";
import { makeTag, type Children } from "../base/element.ts";
import { runHandler } from "../build/handlers.ts";
import { building, inFrame } from "../runtime/current.ts";
import type { BoxProps, TextProps } from "../style/props.ts";

/**
 * Draws tags here and now, where a `return` would draw them later. Their handlers have run when it returns.
 *
 * @example
 * for (const user of users) emit(<UserRow key={user.id} user={user} />);
 */
export function emit(children: Children): void {
  building("emit").builder.emit(children);
}

/**
 * Draws a box: `<box>` as a call.
 *
 * @example
 * box({ row: true, gap: 8 }, () => {
 *   if (button("Save")) save();
 * });
 */
export function box(props: Omit<BoxProps, "children"> = {}, children?: Children): void {
  building("box").builder.emit(makeTag("box", { ...props, children }));
}

/** Draws a text: `<text>` as a call. */
export function text(children: Children, props?: Omit<TextProps, "children">): void {
  building("text").builder.emit(makeTag("text", { ...props, children }));
}

/**
 * Changes the props of the open box for this frame. In a component's body it changes the outermost boxes that the
 * component goes on to draw. Text props reach only the children that follow the call.
 *
 * @example
 * <box>{() => { if (isHovered()) modAttrs({ shadow: 2 }); }}</box>
 */
export function modAttrs(attrs: Omit<BoxProps, "children" | "key">): void {
  building("modAttrs").builder.modAttrs(attrs);
}

/**
 * For writing a widget whose output outlives its caller, as a toast does: has the app draw a component after its view,
 * in this pass and all later ones. Asking again for the same function does nothing.
 */
export function drawAtRoot(component: () => Children | void): void {
  building("drawAtRoot").builder.rootComponents.add(component);
}

/** The props of `ErrorBoundary`. */
export interface ErrorBoundaryProps {
  /** Drawn in place of the children on each frame in which they throw. A function is given the error. */
  fallback?: Exclude<Children, () => unknown> | ((error: Error) => Children | void);
  children?: Children;
}

/**
 * Keeps an error in its children from losing the frame. They are tried again on every frame, and the error is a warning.
 *
 * @example
 * <ErrorBoundary fallback={(error) => <text color="red">{error.message}</text>}><Chart /></ErrorBoundary>
 */
export function ErrorBoundary({ fallback, children }: ErrorBoundaryProps): Children | void {
  const { builder, diagnostics, state, answers } = building("ErrorBoundary");
  const failure = builder.attempt(children);
  if (!failure) return undefined;
  state.keepWithin(builder.scope);
  answers.keepRunning(builder.scope);
  const { error } = failure;
  diagnostics.warn(`An ErrorBoundary caught: ${errorMessage(error)}`);
  if (typeof fallback !== "function") return fallback;
  return fallback(error instanceof Error ? error : new Error(errorMessage(error), { cause: error }));
}

/**
 * For writing a widget: calls one of its handler props, if given. If the handler returns a promise, a frame runs when
 * that settles, and a rejection becomes a warning.
 */
export function callHandler<Args extends unknown[], Result>(
  handler: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined {
  return runHandler(inFrame("callHandler"), handler, ...args);
}
