import type { Backend } from "../contracts/backend.ts";
import type { InputParts } from "../input/parts.ts";
import type { StyleCache } from "../style/style-cache.ts";
import type { Animator } from "./animator.ts";
import type { Presence } from "./presence.ts";

/** The parts of an app that animation needs. */
export interface AnimateParts extends Omit<InputParts, "scrolling" | "gestures"> {
  readonly backend: Pick<Backend, "text">;
  readonly builder: { readonly styles: Pick<StyleCache, "inkReach"> };
  readonly animator: Animator;
  readonly presence: Presence;
}
