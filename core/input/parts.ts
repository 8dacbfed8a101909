import type { Environment } from "../contracts/host.ts";
import type { Scheduler } from "../schedule/scheduler.ts";
import type { Scrolling } from "../scroll/scrolling.ts";
import type { Tree } from "../tree/tree.ts";
import type { Focus } from "./focus.ts";
import type { Gestures } from "./gestures.ts";
import type { InputState } from "./input-state.ts";
import type { Pointer } from "./pointer.ts";

/** The parts of an app that events act on. */
export interface InputParts {
  readonly environment: Environment;
  readonly tree: Tree;
  readonly scheduler: Scheduler;
  readonly scrolling: Scrolling;
  readonly input: InputState;
  readonly pointer: Pointer;
  readonly gestures: Gestures;
  readonly focus: Focus;
}
