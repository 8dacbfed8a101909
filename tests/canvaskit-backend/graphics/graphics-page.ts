import { mount } from "imtsx/browser";
import { createImage, decodeImage, encodePng, loadDefaultFont, loadFont } from "imtsx/graphics";

async function run() {
  const mono = (await loadFont("/mono.woff2")).face({ size: 20 });
  return {
    family: (await loadDefaultFont()).family,
    mask: [...mono.mask("g").data],
    bounds: mono.bounds("g"),
    pixel: [...(await decodeImage(new Blob([encodePng(createImage(1, 1, "teal"))]))).data],
    missing: await loadFont("/none.ttf").catch((error) => error.message),
    text: (await mount(() => "Hello", document.body, { renderer: "cpu" })).text(),
  };
}

window.result = run();
