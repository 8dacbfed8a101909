import { createElement } from "imtsx";
import { headless } from "imtsx/node";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../support/chromium.ts";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { cssTwin, rectsInChromium } from "./css-twin.ts";
import { box, flatten, layOut, text } from "./plain-nodes.ts";
import { randomTree, seeded } from "./random-trees.ts";

/** LAYOUT_TREES=10000 runs a longer search. */
const TREES = Number(process.env.LAYOUT_TREES ?? 300);
/** Chromium rounds each length to 1/64 of a pixel, and a ratio or a long line adds that up. */
const TOLERANCE = 0.5;
const HEIGHTS = ["height", "minHeight", "maxHeight", "basis"];
const TYPE = { size: 16, lineHeight: 1.25 };

function element({ props, children, text }, ids) {
  const id = `box ${ids.length}`;
  ids.push(id);
  if (text !== undefined) return createElement("text", { ...props, id }, text);
  return createElement("box", { ...props, id }, ...children.map((child) => element(child, ids)));
}

/** Takes the ratio from the boxes that docs/layout.md lists under "Known mismatches". */
function withoutKnownMismatches(tree) {
  for (const { props, children, text } of flatten(tree)) {
    const hasPercentChild = children.some((child) => HEIGHTS.some((name) => typeof child.props[name] === "string"));
    if ((props.float && (children.length > 0 || text)) || props.wrap || hasPercentChild) delete props.aspect;
  }
  return tree;
}

const hasText = (tree) => flatten(tree).some((node) => node.text !== undefined);
const across = (sides = []) => (Number(sides[1]) || 0) + (Number(sides[3]) || 0);

/** Whether no text, and no box with a text in it, is too narrow for its content. Else words break, unlike in CSS. */
function wordsHaveRoom(tree, rects, wordWidth) {
  const nodes = flatten(tree);
  const widthOf = (node) => rects[nodes.indexOf(node)][2];
  return nodes.filter(hasText).every((node) => {
    const { row, wrap, gap = [0, 0], pad } = node.props;
    const widths = node.children
      .filter((child) => !child.props.float)
      .map((child) => widthOf(child) + across(child.props.margin));
    const content = row && !wrap ? widths.reduce((sum, width) => sum + gap[1] + width, -gap[1]) : Math.max(...widths);
    return (node.text ? wordWidth : content) <= widthOf(node) - across(pad) + 0.05;
  });
}

function trees(firstSeed, depth, options) {
  return Array.from({ length: TREES }, (_, index) => {
    const tree = withoutKnownMismatches(randomTree(seeded(firstSeed + index), depth, options));
    return box({ width: 400, height: 300 }, tree);
  });
}

describeInBrowser("layout against Chromium's flexbox", () => {
  let browser, page, app, shown;

  beforeAll(async () => {
    app = await headless(() => shown, { width: 400, height: 300 });
    browser = await launchChromium();
    page = await browser.newPage();
    const font = readFileSync(
      new URL("../../../canvaskit-backend/assets/inter-latin-wght-normal.woff2", import.meta.url),
    );
    await page.setContent(`<!doctype html><style>
      @font-face { font-family: Inter; src: url(data:font/woff2;base64,${font.toString("base64")}) }
      body { font: ${TYPE.size}px/${TYPE.lineHeight} Inter; text-rendering: geometricPrecision }
    </style>`);
    await page.evaluate(() => document.fonts.load("16px Inter"));
  }, 60_000);

  afterAll(async () => {
    app?.dispose();
    await browser?.close();
  });

  function rectsInApp(tree) {
    const ids = [];
    shown = createElement("box", TYPE, element(tree, ids));
    app.frame();
    return ids.map((id) => app.rect(id)).map(({ x, y, width, height }) => [x, y, width, height]);
  }

  async function expectSameRects(cases, rectsOf) {
    const wanted = await rectsInChromium(
      page,
      cases.map((tree) => cssTwin(tree)),
    );
    const mismatches = cases.flatMap((tree, index) => {
      const [have, want] = [rectsOf(tree), wanted[index]];
      const at = want.findIndex((rect, i) => rect.some((value, k) => !(Math.abs(value - have[i][k]) <= TOLERANCE)));
      return at < 0 ? [] : [`tree ${index}, box ${at} is ${have[at]}, not ${want[at]}: ${JSON.stringify(tree)}`];
    });
    expect(mismatches).toEqual([]);
  }

  test("random boxes", async () => {
    await expectSameRects(trees(0, 3), rectsInApp);
    expect(app.warnings).toEqual([]);
  }, 600_000);

  test("random boxes with texts, where no word has to break", async () => {
    const [[, , wordWidth]] = rectsInApp(text("word"));
    const all = trees(100_000, 2, { texts: 0.5, words: ["word"] });
    const rects = await rectsInChromium(
      page,
      all.map((tree) => cssTwin(tree)),
    );
    const cases = all.filter((tree, index) => wordsHaveRoom(tree, rects[index], wordWidth));
    expect(cases.filter(hasText).length).toBeGreaterThan(TREES / 5);
    await expectSameRects(cases, rectsInApp);
  }, 600_000);

  test("random boxes with images", async () => {
    const rectsOf = (tree) => {
      const inWindow = (node, x, y) => [
        [x + node.x, y + node.y, node.width, node.height],
        ...node.children.flatMap((child) => inWindow(child, x + node.x, y + node.y)),
      ];
      return inWindow(layOut(tree)[0], 0, 0);
    };
    await expectSameRects(trees(200_000, 2, { images: 0.5 }), rectsOf);
  }, 600_000);
});
