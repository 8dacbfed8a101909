import { describe } from "vitest";
import { describeInBrowser } from "../support/describe-in-browser.ts";
import { embeddingTests } from "./browser/embedding.ts";
import { errorTests } from "./browser/errors.ts";
import { fixturePage } from "./browser/fixture-page.ts";
import { frameTests } from "./browser/frames.ts";
import { keyboardTests } from "./browser/keyboard.ts";
import { lifetimeTests } from "./browser/lifetime.ts";
import { loadingTests } from "./browser/loading.ts";
import { operatingTests } from "./browser/operating.ts";
import { pointerTests } from "./browser/pointer.ts";
import { longListTests } from "./browser/long-lists.ts";
import { readingTests } from "./browser/reading.ts";
import { rendererTests } from "./browser/renderers.ts";
import { sizeTests } from "./browser/size.ts";
import { transformTests } from "./browser/transforms.ts";
import { typingTests } from "./browser/typing.ts";

const TOPICS = {
  renderers: rendererTests,
  size: sizeTests,
  loading: loadingTests,
  frames: frameTests,
  errors: errorTests,
  lifetime: lifetimeTests,
  embedding: embeddingTests,
  pointer: pointerTests,
  keyboard: keyboardTests,
  typing: typingTests,
  reading: readingTests,
  "long lists": longListTests,
  operating: operatingTests,
  transforms: transformTests,
};

// The topics are in browser/, and run from this one file so that they share a build, a browser and a page.
describeInBrowser("in Chromium", () => {
  const fixture = fixturePage();
  for (const [name, addTests] of Object.entries(TOPICS)) describe(name, () => addTests(fixture));
});
