// Each limit at its very edge, through the public API. Nesting and boxes are in core/build/errors.test.tsx.
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ErrorBoundary } from "imtsx";
import { loadFont } from "imtsx/graphics";
import { defaultFonts } from "../../canvaskit-backend/default-fonts.ts";
import { unpack } from "../canvaskit-backend/fonts/build-fonts.ts";
import { webp } from "../canvaskit-backend/images/image-files.ts";
import { RED, start } from "../support/headless-app.ts";

const MB = 2 ** 20;
const inFont = () => <text font="Big">Hello</text>;

test("a text of a million characters shows, and stays when one more is refused", async () => {
  let text = "ten chars ".repeat(100_000);
  const app = await start(() => <text noWrap>{text}</text>);
  text += "!";
  expect(() => app.frame()).toThrow("limit of 1,000,000 characters");
  expect(app.text()[0]).toHaveLength(1_000_000);
});

test("an image of 100 megapixels is measured, and one with a column more is refused while the rest goes on", async () => {
  const [under, over] = [10_000, 10_001].map((width) => webp(width, 10_000, RED));
  // Out of view, an image is not decoded.
  const app = await start(() => ["Rest", <image id="under" src={under} float={[0, 500]} />, <image src={over} />]);
  expect(app.rect("under")).toMatchObject({ width: 10_000, height: 10_000 });
  expect(app.warnings).toEqual([expect.stringContaining("10001×10000 pixels, past the limit of 100 megapixels")]);
  expect(app.text()).toEqual(["Rest"]);
});

test("a window's limit is in device pixels, and a refused size leaves the app as it was", async () => {
  const app = await start(() => <box id="all" grow expand />, { scale: 2 });
  expect(() => app.resize(5001, 5000)).toThrow("10002×10000 pixels, past the limit of 100 megapixels");
  app.frame();
  expect(app.rect("all")).toMatchObject({ width: 300, height: 200 });
  expect(() => app.resize(5000, 5000)).not.toThrow();
});

test("a font of 64 MB loads, and one byte more is refused", async () => {
  const bytes = new Uint8Array(64 * MB + 1);
  bytes.set(await unpack(defaultFonts[0].src));
  const warningsFor = async (src) => (await start(inFont, { fonts: [{ family: "Big", src }] })).warnings;
  expect(await warningsFor(bytes.subarray(0, -1))).toEqual([]);
  expect(await warningsFor(bytes)).toEqual([expect.stringContaining("past the limit of 64 MB")]);
});

test("a font that is far too big is refused before it is read: a file, and a download that never ends", async () => {
  const folder = mkdtempSync(join(tmpdir(), "imtsx-limits-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // It takes no room on disk, and is more than Node would read.
  const path = join(folder, "big.ttf");
  writeFileSync(path, "");
  truncateSync(path, 3000 * MB);

  const chunk = Buffer.alloc(MB);
  const server = createServer((_, response) => response.on("drain", () => response.write(chunk)).write(chunk));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());

  for (const src of [path, `http://127.0.0.1:${server.address().port}/big.ttf`]) {
    const app = await start(inFont, { fonts: [{ family: "Big", src }] });
    expect([app.text(), app.warnings]).toEqual([["Hello"], [expect.stringMatching(/big\.ttf.*limit of 64 MB/)]]);
  }
  await expect(loadFont(path)).rejects.toThrow(/big\.ttf.*limit of 64 MB/);
});

test("endless recursion ends though each level has an ErrorBoundary", async () => {
  const Branch = () => (
    <ErrorBoundary fallback="Failed">
      <Branch />
      <Branch />
    </ErrorBoundary>
  );
  const app = await start(() => [<Branch />, <text>Rest</text>]);
  expect(app.text()).toEqual(["Failed", "Rest"]);
  expect(app.warnings[0]).toContain("limit of 500 levels");

  const Retry = () => (
    <ErrorBoundary fallback={<Retry />}>
      <Retry />
    </ErrorBoundary>
  );
  await expect(start(Retry)).rejects.toThrow("limit of 500 levels");
});

test("the nearest ErrorBoundary contains endless recursion, on every frame", async () => {
  const Endless = () => <Endless />;
  const app = await start(() => (
    <ErrorBoundary fallback="Outer">
      <ErrorBoundary fallback="Inner">
        <Endless />
      </ErrorBoundary>
    </ErrorBoundary>
  ));
  for (let frame = 0; frame < 30; frame++) app.frame();
  expect(app.text()).toEqual(["Inner"]);
});
