import { BadValue } from "../../core/draw/draw-values.ts";
import { reader } from "../../core/style/values.ts";

export const wholeNumber = /* @__PURE__ */ reader("a whole number", (value) =>
  Number.isSafeInteger(value) ? (value as number) : undefined,
);

/** Runs the readers that `<canvas>` uses. Here there is no app to warn, so a bad value throws. */
export function readArguments<T>(caller: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof BadValue ? new TypeError(`${caller}(): ${error.message}.`) : error;
  }
}
