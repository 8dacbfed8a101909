// Run with --expose-gc. Prints what is held while a face lives, and after it is let go.
import { setTimeout } from "node:timers/promises";
import { loadFont, sharedGlyphCache } from "imtsx/graphics";
import { TypefacePool } from "../../../canvaskit-backend/fonts/typeface-pool.ts";
import { loadKit } from "../../../canvaskit-backend/platform.ts";
import { unpack } from "../fonts/build-fonts.ts";

const kit = await loadKit();
// Padded, so that a few copies show.
const file = Buffer.concat([await unpack(process.argv[2])], 2 ** 20);

async function held() {
  for (let round = 0; round < 4; round++) await setTimeout(1, gc());
  return { typefaces: TypefacePool.of(kit).typefaces.size, masks: sharedGlyphCache.stats.entries };
}

async function usedFace() {
  const face = (await loadFont(file)).face({ variations: { wght: 700 } });
  face.warm("ab");
  return face;
}

/** The heap never shrinks, so a leak shows in where a large block fits. */
function heapTop() {
  const block = kit.Malloc(Uint8Array, 16 << 20);
  const { byteOffset } = block;
  kit.Free(block);
  return byteOffset;
}

async function topAfter(fonts) {
  for (let count = 0; count < fonts; count++)
    await usedFace()
      .then(() => undefined)
      .then(held);
  return heapTop();
}

const faces = [await usedFace()];
const alive = { ...(await held()), measures: faces[0].advance("new") > 0 };
faces.pop();
const gone = await held();
const [early, late] = [await topAfter(7), await topAfter(16)];
console.log(JSON.stringify({ alive, gone, filesKept: (late - early) / file.length }));
