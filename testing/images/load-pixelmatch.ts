import type pixelmatch from "pixelmatch";

/** Throws, saying how to install it, if the optional peer is missing. */
export function loadPixelmatch(): typeof pixelmatch {
  // Node's own require, which loads ES modules. Vitest's vm pools put one that doesn't in "node:module".
  const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  try {
    return (require("pixelmatch") as { default: typeof pixelmatch }).default;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw cause;
    throw new Error("The threshold option needs the pixelmatch package: npm install --save-dev pixelmatch", { cause });
  }
}
