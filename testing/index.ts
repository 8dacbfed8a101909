import { registerScreenshotMatcher } from "./screenshots/matcher.ts";

export { render } from "./render.ts";
export type { RenderedUi, RenderOptions, TestControls } from "./render.ts";
export { cleanup } from "./cleanup.ts";
export { within } from "./within.ts";
export type { Queries } from "./within.ts";
export type { WaitOptions } from "./wait-options.ts";
export type { DragOptions, PointerOptions, Target, User, WheelOptions } from "./user/user.ts";

export type { ScreenshotOptions } from "./screenshots/matcher.ts";
export type { ScreenshotMask } from "./screenshots/subjects.ts";
export { compareImages } from "./images/compare.ts";
export type { ImageComparison } from "./images/compare.ts";
export type { CompareOptions } from "./images/options.ts";
export { decodePng } from "./images/decode.ts";
export { encodePng } from "../core/image/png-encode.ts";

registerScreenshotMatcher();
