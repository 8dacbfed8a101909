// Run with --expose-gc. Prints what is held while a face lives, and after it is let go.
import { setTimeout } from "node:timers/promises";
import { loadFont, sharedGlyphCache } from "imtsx/graphics";
import { TypefacePool } from "../../../canvaskit-backend/fonts/typeface-pool.ts";
import { loadKit } from "../../../canvaskit-backend/platform.ts";

const kit = await loadKit();

async function held() {
  for (let round = 0; round < 4; round++) await setTimeout(1, gc());
  return { typefaces: TypefacePool.of(kit).typefaces.size, masks: sharedGlyphCache.stats.entries };
}

async function usedFace() {
  const face = (await loadFont(process.argv[2])).face({ variations: { wght: 700 } });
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
const [early, late] = [await topAfter(3), await topAfter(15)];
console.log(JSON.stringify({ alive, gone, growth: late - early }));
