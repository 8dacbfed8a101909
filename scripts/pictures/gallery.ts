import type { Rect, RgbaImage, SemanticNode } from "imtsx";
import { headless, type HeadlessApp } from "imtsx/node";
import Gallery from "../../playground/examples/gallery.tsx";
import { cutOut, SCALE, type Picture } from "./pixels.ts";

/** The picture of each of the gallery's cards, by the card's title. */
const CARDS = {
  Buttons: "buttons",
  Text: "fields",
  "Numbers and colours": "numbers",
  Choices: "choices",
  Dates: "dates",
  "Files and progress": "files",
  Overlays: "overlays",
  Tabs: "tabs",
  "Tree, splitter and virtual list": "tree",
  Table: "table",
  Plot: "plot",
  "Drag and drop": "dragging",
};
const MARGIN = 8;

function find(node: SemanticNode, role: string, name: string): SemanticNode | undefined {
  if (node.role === role && node.name === name) return node;
  return node.children.map((child) => find(child, role, name)).find(Boolean);
}

async function inBothThemes(width: number, height: number, pose?: (app: HeadlessApp) => void) {
  const images: RgbaImage[] = [];
  const cards = new Map<string, Rect>();
  for (const dark of [false, true]) {
    const app = await headless(Gallery, { width, height, scale: SCALE, dark, reducedMotion: true });
    pose?.(app);
    await app.settle();
    images.push(app.image());
    for (const [title, name] of Object.entries(CARDS)) cards.set(name, app.rect(title)!);
    app.dispose();
  }
  return { images: images as [light: RgbaImage, dark: RgbaImage], cards };
}

function openMenu(app: HeadlessApp): void {
  const { x, y } = find(app.tree(), "button", "Menu")!.rect;
  const at = { x: x + 10, y: y + 10 };
  app.send({ type: "pointerdown", ...at }, { type: "pointerup", ...at }, { type: "keydown", key: "ArrowDown" });
}

/** The light image, with the dark one from `x` on. */
function split([light, dark]: [RgbaImage, RgbaImage], x: number): RgbaImage {
  const data = Uint8Array.from(light.data);
  for (let row = 0; row < light.height; row++) {
    const start = (row * light.width + Math.round(x * SCALE)) * 4;
    data.set(dark.data.subarray(start, (row + 1) * light.width * 4), start);
  }
  return { ...light, data };
}

/** The top of the gallery for the README, and each card in both themes. */
export async function galleryPictures(): Promise<Picture[]> {
  const wide = await inBothThemes(1120, 1400);
  const { x, y, height } = wide.cards.get("table")!;
  const top = cutOut([split(wide.images, x - MARGIN)], { x: 0, y: 0, width: 1120, height: y + height + 2 * MARGIN });

  const column = await inBothThemes(400, 3800, openMenu);
  const cards = [...column.cards].map(([name, { x, y, width, height }]): Picture => {
    const rect = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
    return [`widgets-${name}`, cutOut(column.images, rect)];
  });
  return [["gallery", top], ...cards];
}
