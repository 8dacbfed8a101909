import type { Diagnostics } from "../base/diagnostics.ts";
import type { Backend } from "../contracts/backend.ts";
import type { Host } from "../contracts/host.ts";
import type { InputParts } from "../input/parts.ts";
import type { Answers } from "../schedule/answers.ts";
import type { Builder } from "./builder.ts";

/** The parts of an app that building needs. Handlers run as their boxes are built, so input is among them. */
export interface BuildParts extends Pick<InputParts, "tree" | "scheduler" | "input" | "pointer" | "focus"> {
  readonly host: Pick<Host, "openLink" | "checksMemo">;
  readonly backend: Backend;
  readonly diagnostics: Diagnostics;
  readonly answers: Answers;
  readonly builder: Builder;
}
