import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/package.ts";
import { pages } from "./pages.ts";

const LINK = /\]\(<?([^)\s>]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|srcset|href)="([^"]+)"/gm;

/** As GitHub names them. */
function anchorsOf({ prose }) {
  const headings = [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-"));
}

const links = pages.flatMap(({ path, prose }) =>
  [...prose.replace(/`[^`\n]*`/g, "").matchAll(LINK)]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [file, anchor] = decodeURI(link).split("#");
      return { name: `${path}: ${link}`, target: file ? posix.join(posix.dirname(path), file) : path, anchor };
    }),
);

test("each relative link and picture leads to a file, and to a heading if it names one", () => {
  const resolves = ({ target, anchor }) => {
    const page = anchor && pages.find(({ path }) => path === target);
    return page ? anchorsOf(page).includes(anchor) : existsSync(join(ROOT, target));
  };
  expect(links.filter((link) => !resolves(link)).map(({ name }) => name)).toEqual([]);
});

test("each page is linked from another", () => {
  const isLinked = (path) => links.some(({ name, target }) => target === path && !name.startsWith(path));
  expect(pages.map(({ path }) => path).filter((path) => path !== "README.md" && !isLinked(path))).toEqual([]);
});
