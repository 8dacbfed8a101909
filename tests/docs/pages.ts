import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/package.ts";

const FENCE = /^( *)(`{3,})(\w*).*\n([^]*?)^\1\2$/gm;

const names = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

/** The manual's pages, each with its code blocks, and its prose without them. */
export const pages = ["README.md", ...names.map((name) => `docs/${name}`)].map((path) => {
  const text = readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");
  const blocks = [...text.matchAll(FENCE)].map(({ 3: language, 4: code, index }) => {
    return { language, code, line: text.slice(0, index).split("\n").length };
  });
  return { path, blocks, prose: text.replace(FENCE, "") };
});
