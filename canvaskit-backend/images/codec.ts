import type { CanvasKit, Image, ImageInfo } from "canvaskit-wasm";
import type { RgbaImage } from "../../core/backend.ts";
import type { Size } from "../../core/geometry.ts";
import { readImageHeader } from "./image-header.ts";
import { checkPixels } from "./pixels.ts";

export type AlphaMode = "straight" | "premultiplied";

export function rgbaInfo(kit: CanvasKit, { width, height }: Size, alpha: AlphaMode): ImageInfo {
  const alphaType = alpha === "straight" ? kit.AlphaType.Unpremul : kit.AlphaType.Premul;
  return { width, height, alphaType, colorType: kit.ColorType.RGBA_8888, colorSpace: kit.ColorSpace.SRGB };
}

/** A copy of the pixels in Wasm, which the caller must delete. */
export function uploadImage(kit: CanvasKit, image: RgbaImage, alpha: AlphaMode): Image {
  const uploaded = kit.MakeImage(rgbaInfo(kit, image, alpha), image.data, 4 * image.width);
  if (!uploaded) throw new RangeError(`there is no memory for its ${image.width}×${image.height} pixels`);
  return uploaded;
}

/** The first frame of a PNG, JPEG, WebP or GIF file: upright, in sRGB. Errors say what is wrong with "it". */
export function decodeImage(kit: CanvasKit, bytes: Uint8Array, alpha: AlphaMode = "straight"): RgbaImage {
  const { format } = readImageHeader(bytes);
  const image = kit.MakeImageFromEncoded(bytes);
  try {
    const size = { width: image?.width() ?? 0, height: image?.height() ?? 0 };
    const data = image?.readPixels(0, 0, rgbaInfo(kit, size, alpha));
    if (!data) throw new Error(`it is a damaged ${format} file`);
    return { ...size, data: data as Uint8Array };
  } finally {
    image?.delete();
  }
}

export function encodePng(kit: CanvasKit, image: RgbaImage): Uint8Array {
  checkPixels(image);
  const uploaded = uploadImage(kit, image, "straight");
  try {
    const bytes = uploaded.encodeToBytes(kit.ImageFormat.PNG);
    if (!bytes) throw new Error(`An image of ${image.width}×${image.height} pixels could not be encoded as PNG.`);
    return bytes;
  } finally {
    uploaded.delete();
  }
}
