import type { Insets } from "imtsx";

/** For `float`: lies over the whole of its parent. */
export const COVER: Insets = /* @__PURE__ */ Object.freeze({ top: 0, right: 0, bottom: 0, left: 0 });
