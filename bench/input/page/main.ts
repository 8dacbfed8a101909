import japaneseCss from "@fontsource/noto-sans-jp/400.css?inline";
import sourceSansCss from "@fontsource/source-sans-3/400.css?inline";
import { memo } from "imtsx";
import type { ContenderName, Content, Probe, Setup } from "../setup.ts";
import { startDom } from "./dom.ts";
import { startImtsx, type ImtsxVariant } from "./imtsx.tsx";
import { startReact } from "./react.tsx";
import { pageCss } from "./style.ts";

const FONTS = {
  sourceSans: { family: "Source Sans 3", css: sourceSansCss },
  japanese: { family: "Noto Sans JP", css: japaneseCss },
  inter: undefined,
};

const VARIANTS: Partial<Record<ContenderName, ImtsxVariant>> = {
  imtsx: {},
  memo: { wrap: memo },
  inter: {},
  eased: { eases: true },
  cpu: { renderer: "cpu" },
  webgl: { renderer: "webgl" },
};

/** The Event Timing API tells of no wait that is shorter. */
const LEAST_LATENCY_MS = 16;

/** Gives a function that takes the longest wait since its last call. */
function watchLatency(): () => number {
  const entries: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
  observer.observe({ type: "event", durationThreshold: LEAST_LATENCY_MS } as PerformanceObserverInit);
  return () => {
    const seen = [...entries.splice(0), ...observer.takeRecords()].filter(({ name }) => /down|up|click/.test(name));
    return Math.max(LEAST_LATENCY_MS, ...seen.map(({ duration }) => duration));
  };
}

function content(): Content {
  const all = (selector: string): HTMLInputElement[] => [...document.querySelectorAll<HTMLInputElement>(selector)];
  return {
    text: all("[data-testid=list]")[0]!.textContent.replace(/\s/g, ""),
    selected: all("[aria-current]")[0]?.textContent,
    values: [...all("[type=text]"), ...all("[type=range], [role=slider]")].map((one) => one.ariaValueNow ?? one.value),
  };
}

async function start({ contender, app, font }: Setup, onRun: () => void): Promise<void> {
  const variant = VARIANTS[contender];
  if (variant) return startImtsx(app, FONTS[font], variant, onRun);
  const { family, css } = FONTS[font]!;
  const style = document.head.appendChild(document.createElement("style"));
  style.textContent = css + pageCss(family, contender === "visibility");
  (contender === "dom" ? startDom : startReact)(app);
}

let resetAt = 0;
const runTimes: number[] = [];
const takeLatency = watchLatency();
const probe: Probe = {
  content,
  reset() {
    takeLatency();
    runTimes.length = 0;
    resetAt = performance.now();
  },
  viewRuns: (withinMs) => runTimes.filter((time) => time <= resetAt + withinMs).length,
  latency: takeLatency,
};

const setup = Object.fromEntries(new URLSearchParams(location.search)) as unknown as Setup;
await start(setup, () => runTimes.push(performance.now()));
Object.assign(window, { probe });
