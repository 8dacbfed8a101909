import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, CDPSession } from "playwright-core";

const POLL_MS = 25;
/** Longer than any wait after which a contender goes on with work that it has put off, and shorter than a caret's blink. */
const QUIET_MS = 150;
/** An idle browser still wakes now and then. */
const QUIET_CPU_MS = 0.5;
const GIVE_UP_MS = 60_000;

/** Undefined for a thread or a process that has ended meanwhile. */
function ifAlive<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!["ENOENT", "ESRCH"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    return undefined;
  }
}

/**
 * The processor time of all threads of a browser's renderer and GPU processes, from Linux's scheduler. That is scripts,
 * garbage collection, style, layout, paint and compositing. The main process, which only relays the input, is left out.
 */
export class CpuClock {
  private readonly pids: number[];
  /** In milliseconds, by the thread's folder. One that has ended keeps its last reading. */
  private readonly threads = new Map<string, number>();

  /** Call once the page is open. */
  static async of(browser: Browser): Promise<CpuClock> {
    const session: CDPSession = await browser.newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    await session.detach();
    return new CpuClock(processInfo.filter(({ type }) => /^(renderer|gpu)$/i.test(type)).map(({ id }) => id));
  }

  private constructor(pids: number[]) {
    this.pids = pids;
    if (this.read() === 0) throw new Error("The browser's processor time can't be read from /proc.");
  }

  read(): number {
    for (const pid of this.pids) {
      for (const thread of ifAlive(() => readdirSync(`/proc/${pid}/task`)) ?? []) {
        const folder = `/proc/${pid}/task/${thread}`;
        ifAlive(() => this.threads.set(folder, parseInt(readFileSync(`${folder}/schedstat`, "latin1")) / 1e6));
      }
    }
    return [...this.threads.values()].reduce((sum, each) => sum + each, 0);
  }

  /** Waits until the browser has nothing left to do, and gives the reading then. */
  async whenQuiet(): Promise<number> {
    const start = performance.now();
    let calm = { since: start, reading: this.read() };
    for (let now = start; now - start < GIVE_UP_MS; now = performance.now()) {
      const reading = this.read();
      if (reading - calm.reading > QUIET_CPU_MS) calm = { since: now, reading };
      else if (now - calm.since >= QUIET_MS && !this.isWaitingToRun()) return reading;
      await sleep(POLL_MS);
    }
    throw new Error("The page never came to rest.");
  }

  /** On a busy machine, a thread with work to do may get no time for a while. */
  private isWaitingToRun(): boolean {
    return [...this.threads.keys()].some((folder) =>
      ifAlive(() => /\) R /.test(readFileSync(`${folder}/stat`, "latin1"))),
    );
  }
}
