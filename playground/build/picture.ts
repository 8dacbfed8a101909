// Takes the README's picture of the playground, and the picker's picture of each example.
// node scripts/run-bundled.js playground/build/picture.ts
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { examples } from "../examples/index.ts";
import { openExample, withSite } from "./with-site.ts";

const SHOWN = "gradients.tsx";
const PICTURE = new URL("../../docs/images/playground.png", import.meta.url);
const THUMBNAILS = new URL("../thumbnails/", import.meta.url);
const THUMBNAIL = { width: 480, height: 270 };
/** Long enough for an example that moves to have something to show. */
const POSE_MS = 500;

/** The top of the preview, as WebP. */
async function takeThumbnail(page: Page): Promise<Uint8Array> {
  const png = await page.locator("#window").screenshot();
  const url = await page.evaluate(
    async ({ src, size }) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const canvas = Object.assign(document.createElement("canvas"), size);
      const context = canvas.getContext("2d")!;
      context.imageSmoothingQuality = "high";
      context.drawImage(image, 0, 0, size.width, (image.height * size.width) / image.width);
      return canvas.toDataURL("image/webp", 0.8);
    },
    { src: `data:image/png;base64,${png.toString("base64")}`, size: THUMBNAIL },
  );
  return Buffer.from(url.split(",")[1]!, "base64");
}

/** Brings the view's tags to the top of the editor. */
async function poseEditor(page: Page): Promise<void> {
  await page.getByRole("textbox", { name: "Code" }).press("ControlOrMeta+End");
  await page.locator(".cm-line", { hasText: /^ {2}return \($/ }).evaluate((line) => line.scrollIntoView());
}

await withSite(
  { viewport: { width: 1280, height: 540 }, deviceScaleFactor: 1.25, colorScheme: "dark" },
  async (page) => {
    await openExample(
      page,
      examples.find(({ file }) => file === SHOWN)!,
    );
    await page.getByRole("button", { name: "Dark preview" }).click();
    await poseEditor(page);
    await page.waitForTimeout(POSE_MS);
    mkdirSync(new URL(".", PICTURE), { recursive: true });
    writeFileSync(PICTURE, await page.screenshot());

    await page.getByRole("button", { name: "Dark preview" }).click();
    await page.setViewportSize({ width: 1280, height: 492 });
    rmSync(THUMBNAILS, { recursive: true, force: true });
    mkdirSync(THUMBNAILS);
    for (const example of examples) {
      await openExample(page, example);
      await page.waitForTimeout(POSE_MS);
      writeFileSync(new URL(example.file.replace(".tsx", ".webp"), THUMBNAILS), await takeThumbnail(page));
    }
  },
);
