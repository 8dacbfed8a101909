import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { formatWithCursor } from "prettier/standalone";

/** Prettier with its defaults. Its Babel parser reads TypeScript, at a third of the size of its TypeScript parser. */
export function formatCode(code: string, cursorOffset: number): ReturnType<typeof formatWithCursor> {
  return formatWithCursor(code, { cursorOffset, parser: "babel-ts", filepath: "main.tsx", plugins: [babel, estree] });
}
