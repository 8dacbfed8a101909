import type { CanvasKit, Image, ImageInfo } from "canvaskit-wasm";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import type { Size } from "../../core/base/geometry.ts";
import { checkImage } from "../../core/image/pixels.ts";
import { hasIntactPngPixels, readImageHeader, withoutJpegEnd, type ImageHeader } from "./image-header.ts";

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

/** Null if the image can't be decoded. */
export function downloadImage(kit: CanvasKit, image: Image, alpha: AlphaMode): RgbaImage | null {
  const size = { width: image.width(), height: image.height() };
  const data = image.readPixels(0, 0, rgbaInfo(kit, size, alpha)) as Uint8Array | null;
  return data && { ...size, data };
}

/** The first frame of a PNG, JPEG, WebP or GIF file: upright, in sRGB. Errors say what is wrong with "it". */
export function decodeImage(kit: CanvasKit, bytes: Uint8Array, alpha: AlphaMode = "straight"): RgbaImage {
  const { format } = readImageHeader(bytes);
  const image = openWhole(kit, format, bytes);
  try {
    const pixels = image && downloadImage(kit, image, alpha);
    if (!pixels) throw new Error(`it is a ${format} file whose pixels are damaged or cut off`);
    return pixels;
  } finally {
    image?.delete();
  }
}

/** Null unless all its pixels are there. Skia's decoder for still images gives what it can, with no word of the rest. */
function openWhole(kit: CanvasKit, format: ImageHeader["format"], bytes: Uint8Array): Image | null {
  if (format === "PNG") return hasIntactPngPixels(bytes) ? kit.MakeImageFromEncoded(bytes) : null;
  // The decoder for animations gives all of a frame or nothing.
  const frames = kit.MakeAnimatedImageFromEncoded(format === "JPEG" ? withoutJpegEnd(bytes) : bytes);
  if (!frames) return null;
  try {
    // It also premultiplies, which would blur the colours of a WebP's translucent pixels.
    return format === "WebP" ? kit.MakeImageFromEncoded(bytes) : frames.makeImageAtCurrentFrame();
  } finally {
    frames.delete();
  }
}

/** By Skia, which an app has anyway: the encoder in core/image/ would add a zlib to every page. */
export function encodePng(kit: CanvasKit, image: RgbaImage): Uint8Array {
  checkImage("An image to encode", image);
  const uploaded = uploadImage(kit, image, "straight");
  try {
    const bytes = uploaded.encodeToBytes(kit.ImageFormat.PNG);
    if (!bytes) throw new Error(`An image of ${image.width}×${image.height} pixels could not be encoded as PNG.`);
    return bytes;
  } finally {
    uploaded.delete();
  }
}
