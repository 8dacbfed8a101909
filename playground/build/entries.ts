import { existsSync } from "node:fs";
import { sourceAliases } from "../../source-aliases.ts";

const NODE_ONLY = ["imtsx/node", "imtsx/testing"];

/** The entry points that run in a browser, each with its source file. */
export const browserEntries: { name: string; file: string }[] = sourceAliases
  .map(({ find, replacement }) => ({ name: (find as RegExp).source.replace(/[$^\\]/g, ""), file: replacement }))
  .filter(({ name, file }) => !NODE_ONLY.includes(name) && existsSync(file));
