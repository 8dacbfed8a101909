// Draws the pictures of docs/images/, but for the playground's own. `npm run pictures` runs both.
import { mkdirSync, writeFileSync } from "node:fs";
import { galleryPictures } from "./gallery.ts";
import { layoutPictures } from "./layout.tsx";
import { palettePng } from "./pixels.ts";
import { transformPicture } from "./transforms.tsx";

const FOLDER = new URL("../../docs/images/", import.meta.url);

mkdirSync(FOLDER, { recursive: true });
for (const [name, image] of [...(await galleryPictures()), ...(await layoutPictures()), await transformPicture()]) {
  const png = palettePng(image);
  writeFileSync(new URL(`${name}.png`, FOLDER), png);
  console.log(`docs/images/${name}.png  ${Math.ceil(png.length / 1024)} kB`);
}
