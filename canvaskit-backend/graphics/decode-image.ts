import type { RgbaImage } from "../../core/contracts/backend.ts";
import { decodeImage as decode } from "../images/codec.ts";
import { loadKit } from "../platform.ts";
import { openSource, type GraphicsSource } from "./source.ts";

/**
 * The pixels of a PNG, JPEG, WebP or GIF (its first frame) as `<image>` shows them: upright and in sRGB. Rejects,
 * naming the source and the cause, for a file that is missing, cut off, too big or of another type.
 *
 * @example
 * const photo = await decodeImage("photo.jpg");
 * writeFileSync("turned.png", encodePng(rotateImage(photo, 1)));
 */
export function decodeImage(src: GraphicsSource): Promise<RgbaImage> {
  return openSource("image", src, async (bytes) => decode(await loadKit(), bytes));
}
