import { createElement } from "imtsx";
import { headless } from "imtsx/node";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../support/chromium.ts";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { withAgreedClips, withoutKnownMismatches } from "./agreed-trees.ts";
import { cssTwin, rectsInChromium, tightInGrids } from "./css-twin.ts";
import { box, flatten, layOut, text } from "./plain-nodes.ts";
import { randomTree, seeded } from "./random-trees.ts";

/** LAYOUT_TREES=10000 runs a longer search. */
const TREES = Number(process.env.LAYOUT_TREES ?? 300);
/** Chromium rounds each length to 1/64 of a pixel, and a ratio or a long line adds that up. */
const TOLERANCE = 0.5;
const TYPE = { size: 16, lineHeight: 1.25 };

function element({ props, children, text }, ids) {
  const id = `box ${ids.length}`;
  ids.push(id);
  if (text !== undefined) return createElement("text", { ...props, id }, text);
  return createElement("box", { ...props, id }, ...children.map((child) => element(child, ids)));
}

const hasText = (tree) => flatten(tree).some((node) => node.text !== undefined);
const across = (sides = []) => (Number(sides[1]) || 0) + (Number(sides[3]) || 0);

/** Whether no text, and no box with a text in it, is too narrow for its content. Else words break, unlike in CSS. */
function wordsHaveRoom(tree, rects, tight, wordWidth) {
  const nodes = flatten(tree);
  const widthOf = (node) => rects[nodes.indexOf(node)][2];
  return nodes.filter(hasText).every((node) => {
    if (tight[nodes.indexOf(node)]) return false;
    const { row, wrap, grid, gap = [0, 0], pad } = node.props;
    const widths = node.children
      .filter((child) => !child.props.float)
      .map((child) => widthOf(child) + across(child.props.margin));
    const isOneLine = row && !wrap && !grid;
    const content = isOneLine ? widths.reduce((sum, width) => sum + gap[1] + width, -gap[1]) : Math.max(...widths);
    return (node.text ? wordWidth : content) <= widthOf(node) - across(pad) + 0.05;
  });
}

function trees(firstSeed, depth, options, count = TREES) {
  return Array.from({ length: count }, (_, index) => {
    const random = seeded(firstSeed + index);
    const tree = withoutKnownMismatches(withAgreedClips(randomTree(random, depth, options), random));
    return box({ width: 400, height: 300 }, tree);
  });
}

function rectsOfNodes(tree) {
  const inWindow = (node, x, y) => [
    [x + node.x, y + node.y, node.width, node.height],
    ...node.children.flatMap((child) => inWindow(child, x + node.x, y + node.y)),
  ];
  return inWindow(layOut(tree)[0], 0, 0);
}

describeInBrowser("layout against Chromium", () => {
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

  test.each([
    ["boxes", 100_000, 0],
    ["grids and flexboxes", 600_000, 0.6],
  ])(
    "random %s with texts, where no word has to break",
    async (_, firstSeed, grids) => {
      const [[, , wordWidth]] = rectsInApp(text("word"));
      const all = trees(firstSeed, 2, { grids, texts: 0.5, words: ["word"] }, grids ? 3 * TREES : TREES);
      const markups = all.map((tree) => cssTwin(tree));
      const rects = await rectsInChromium(page, markups);
      const tight = await tightInGrids(page, markups);
      const cases = all.filter((tree, index) => wordsHaveRoom(tree, rects[index], tight[index], wordWidth));
      expect(cases.filter(hasText).length).toBeGreaterThan(TREES / 5);
      await expectSameRects(cases, rectsInApp);
    },
    600_000,
  );

  test("random boxes with images", async () => {
    await expectSameRects(trees(200_000, 2, { images: 0.5 }), rectsOfNodes);
  }, 600_000);

  test("random grids and flexboxes in each other", async () => {
    await expectSameRects(trees(300_000, 3, { grids: 0.5 }), rectsInApp);
    expect(app.warnings).toEqual([]);
  }, 600_000);

  test("random grids with images", async () => {
    await expectSameRects(trees(400_000, 2, { grids: 0.7, images: 0.5 }), rectsOfNodes);
  }, 600_000);

  test("random boxes that clip or scroll, where that is meant to agree", async () => {
    const cases = trees(500_000, 2, { grids: 0.4, clips: true });
    expect(cases.filter((tree) => flatten(tree).some(({ props }) => props.scroll)).length).toBeGreaterThan(TREES / 4);
    await expectSameRects(cases, rectsInApp);
  }, 600_000);
});
