import { againstPeers } from "./browser/against-peers.ts";
import { startUp } from "./browser/start-up.ts";
import type { Finding } from "./measure.ts";
import { againstYoga } from "./node/against-yoga.tsx";
import { bundleSize } from "./node/bundle-size.ts";
import { painting } from "./node/painting.ts";
import { scaling } from "./node/scaling.tsx";
import { soak } from "./node/soak.tsx";
import { scrolling } from "./scrolling.ts";
import { screenshotTests } from "./screenshot.ts";
import { typing } from "./typing.ts";
import { stages } from "./node/stages.tsx";

export const suites: Record<string, { run: () => Promise<Finding[]>; needsBrowser?: boolean }> = {
  stages: { run: stages },
  peers: { run: againstPeers, needsBrowser: true },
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
