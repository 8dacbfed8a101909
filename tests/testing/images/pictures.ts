import { blankImage, fillImage, imageBounds } from "../../../core/image/pixels.ts";

export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];
export const CLEAR = [0, 0, 0, 0];

export const grey = (level) => [level, level, level, 255];

/** A ground with rectangles on it, each [x, y, width, height, rgba]. */
export function picture(width, height, ground = WHITE, ...shapes) {
  const image = blankImage(width, height);
  fillImage(image, imageBounds(image), ground);
  for (const [x, y, width, height, rgba] of shapes) fillImage(image, { x, y, width, height }, rgba);
  return image;
}
