import type { RgbaImage } from "../../core/contracts/backend.ts";
import { intersection, type Rect } from "../../core/base/geometry.ts";
import { checkImage, cropImage, imageBounds } from "../../core/image/pixels.ts";
import { touchedPixels } from "../images/compare.ts";
import { brief, isRect } from "../images/options.ts";

/** What a screenshot needs from a headless app or a rendered UI. */
export interface ScreenshotSource {
  image(): RgbaImage;
  rect(id: string): Rect | undefined;
  readonly scale: number;
}

/** An area to leave out: a rectangle in window coordinates (in pixels for a plain image), an `id`, or an element. */
export type ScreenshotMask = Rect | string | Element;

/** A subject's pixels, and its masks in those pixels. */
export interface Capture {
  image: RgbaImage;
  mask: Rect[];
}

const roots = new WeakMap<Element, ScreenshotSource>();

/** Lets `container` and the mirror elements inside it stand for their part of the app's picture. */
export function registerScreenshotRoot(container: Element, app: ScreenshotSource): void {
  roots.set(container, app);
}

function isElement(value: unknown): value is Element {
  return typeof (value as Partial<Element> | undefined)?.getBoundingClientRect === "function";
}

function isSource(value: unknown): value is ScreenshotSource {
  return typeof (value as Partial<ScreenshotSource> | undefined)?.image === "function";
}

function sourceOf(element: Element): ScreenshotSource {
  for (let node: Element | null = element; node; node = node.parentElement) {
    const source = roots.get(node);
    if (source) return source;
  }
  throw new Error(`This <${element.localName}> is not part of a rendered UI. If the UI has changed, query it again.`);
}

function toDevicePixels({ x, y, width, height }: Rect, scale: number): Rect {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

/** The element's pixels inside the window. Edges snap to the nearest pixel, as they do in painting. */
function visibleArea(element: Element, scale: number, window: Rect): Rect {
  const rect = toDevicePixels(element.getBoundingClientRect(), scale);
  const x = Math.round(rect.x);
  const y = Math.round(rect.y);
  const width = Math.round(rect.x + rect.width) - x;
  const height = Math.round(rect.y + rect.height) - y;
  const area = intersection(window, { x, y, width, height });
  if (area.width > 0 && area.height > 0) return area;
  throw new Error(
    `The element has no pixels to compare: it is ${width}×${height} at (${x}, ${y}), in a window of ${window.width}×${window.height}.`,
  );
}

function maskRect(mask: unknown, source: ScreenshotSource | undefined): Rect {
  if (isElement(mask)) {
    const owner = sourceOf(mask);
    return toDevicePixels(mask.getBoundingClientRect(), owner.scale);
  }
  if (isRect(mask)) return toDevicePixels(mask, source?.scale ?? 1);
  if (typeof mask !== "string") {
    throw new TypeError(`A mask must be { x, y, width, height }, an id or an element, not ${brief(mask)}.`);
  }
  if (!source) throw new TypeError(`The mask "${mask}" is an id, but a plain image has none. Give a rectangle.`);
  const rect = source.rect(mask);
  if (!rect) throw new Error(`The mask "${mask}" is not the id of anything in the UI.`);
  return toDevicePixels(rect, source.scale);
}

function plainImage(subject: unknown): RgbaImage {
  if (typeof subject === "object" && subject && "data" in subject) {
    checkImage("The image", subject);
    return subject;
  }
  if (typeof (subject as Partial<Promise<unknown>> | undefined)?.then === "function") {
    throw new TypeError("toMatchScreenshot was given a promise. Is an await missing, as in await render(…)?");
  }
  throw new TypeError(
    `toMatchScreenshot needs a rendered UI, one of its elements or { width, height, data }, not ${brief(subject)}.`,
  );
}

/** Takes the picture of an image, an app or a mirror element. */
export function capture(subject: unknown, masks: readonly ScreenshotMask[] = []): Capture {
  if (!Array.isArray(masks)) throw new TypeError(`mask must be an array, not ${brief(masks)}.`);
  const element = isElement(subject) ? subject : undefined;
  const source = element ? sourceOf(element) : isSource(subject) ? subject : undefined;
  const whole = plainImage(source ? source.image() : subject);
  const area = element && source && !roots.has(element) && visibleArea(element, source.scale, imageBounds(whole));
  const image = area ? cropImage(whole, area) : whole;
  const origin = area || imageBounds(whole);

  const mask = masks.map((item) => {
    const rect = maskRect(item, source);
    const pixels = touchedPixels({ ...rect, x: rect.x - origin.x, y: rect.y - origin.y }, imageBounds(image));
    if (pixels.width === image.width && pixels.height === image.height) {
      throw new Error("A mask covers the whole screenshot, which leaves nothing to compare.");
    }
    return pixels;
  });
  return { image, mask };
}
