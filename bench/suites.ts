import { againstImgui } from "./browser/against-imgui.ts";
import { startUp } from "./browser/start-up.ts";
import { realInput } from "./input/suite.ts";
import type { Finding } from "./measure.ts";
import { againstYoga } from "./node/against-yoga.tsx";
import { bundleSize } from "./node/bundle-size.ts";
import { memoRows } from "./node/memo-rows.tsx";
import { painting } from "./node/painting.ts";
import { scaling } from "./node/scaling.tsx";
import { soak } from "./node/soak.tsx";
import type { Options } from "./options.ts";
import { scrolling } from "./scrolling.ts";
import { screenshotTests } from "./screenshot.ts";
import { typing } from "./typing.ts";

interface Suite {
  run: (options: Options) => Promise<Finding[]>;
  needsBrowser?: boolean;
  needsLinux?: boolean;
}

export const suites: Record<string, Suite> = {
  input: { run: realInput, needsBrowser: true, needsLinux: true },
  imgui: { run: againstImgui, needsBrowser: true },
  memo: { run: memoRows },
  yoga: { run: againstYoga },
  scaling: { run: scaling },
  painting: { run: painting },
  soak: { run: soak },
  scrolling: { run: scrolling },
  typing: { run: typing },
  screenshots: { run: screenshotTests, needsBrowser: true },
  startup: { run: startUp, needsBrowser: true },
  size: { run: bundleSize },
};
