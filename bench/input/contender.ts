import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../../tests/support/chromium.ts";
import { CpuClock } from "./cpu-clock.ts";
import { VIEWPORT } from "./geometry.ts";
import type { Profile } from "./profile.ts";
import { placeOf, type Scene } from "./scenes.ts";
import type { ContenderName, Content, Probe, Setup } from "./setup.ts";

declare const probe: Probe;

/** A run of the view that comes later than this after the input is for the blink of a caret. Its time still counts. */
const RUNS_AFTER_MS = 250;

/** What one scene cost once. */
export interface Sample {
  cpu: number;
  latency: number;
  viewRuns: number;
}

/** A page in a browser of its own, so that all that the browser does is on its account. */
export class Contender {
  readonly name: ContenderName;
  readonly page: Page;
  private readonly browser: Browser;
  private readonly clock: CpuClock;
  private readonly errors: Error[];
  private list: Scene["leaves"] = undefined;

  static async open(url: string, setup: Setup): Promise<Contender> {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: VIEWPORT });
      const errors: Error[] = [];
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(`${url}?${new URLSearchParams({ ...setup })}`);
      await page.waitForFunction("window.probe").catch((timeout: Error) => Promise.reject(errors[0] ?? timeout));
      return new Contender(setup.contender, browser, page, await CpuClock.of(browser), errors);
    } catch (error) {
      await browser.close();
      throw error;
    }
  }

  private constructor(name: ContenderName, browser: Browser, page: Page, clock: CpuClock, errors: Error[]) {
    this.name = name;
    this.browser = browser;
    this.page = page;
    this.clock = clock;
    this.errors = errors;
  }

  /** Brings the page to where the scene starts. */
  async prepare(scene: Scene, turn: number): Promise<void> {
    if (this.list !== scene.from) {
      const { x, y } = placeOf(scene.from);
      await this.page.mouse.click(x, y);
      await this.clock.whenQuiet();
    }
    this.list = scene.leaves;
    await scene.approach(this.page, turn);
    await this.clock.whenQuiet();
  }

  async play(scene: Scene, turn: number, profile?: Profile): Promise<Sample> {
    const { page, clock } = this;
    const stopProfile = await profile?.start(page);
    const resetAt = performance.now();
    await page.evaluate(() => probe.reset());
    const start = clock.read();
    await scene.act(page, turn);
    const counted = performance.now() - resetAt + RUNS_AFTER_MS;
    await stopProfile?.();
    const cpu = (await clock.whenQuiet()) - start;
    const seen = await page.evaluate((ms) => ({ latency: probe.latency(), viewRuns: probe.viewRuns(ms) }), counted);
    if (this.errors[0]) throw new Error(`The page of "${this.name}" failed.`, { cause: this.errors[0] });
    return { cpu, ...seen };
  }

  content(): Promise<Content> {
    return this.page.evaluate(() => probe.content());
  }

  close(): Promise<void> {
    return this.browser.close();
  }
}
