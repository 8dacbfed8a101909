import type { Page } from "playwright-core";

const SAMPLE_MICROSECONDS = 200;
const AFTERMATH_MS = 400;
const LINES = 40;

/** Where a page's main thread spends its time, over all the turns of a scene. Profiling slows the page down. */
export class Profile {
  private readonly functions = new Map<string, { self: number; total: number }>();

  /** Gives a function that stops it. A page that is being profiled is never quiet, so that waits for a while instead. */
  async start(page: Page): Promise<() => Promise<void>> {
    const session = await page.context().newCDPSession(page);
    await session.send("Profiler.enable");
    await session.send("Profiler.setSamplingInterval", { interval: SAMPLE_MICROSECONDS });
    await session.send("Profiler.start");
    return async () => {
      await page.evaluate((ms) => new Promise((resolve) => setTimeout(resolve, ms)), AFTERMATH_MS);
      const { nodes } = (await session.send("Profiler.stop")).profile;
      await session.detach();
      const byId = new Map(nodes.map((node) => [node.id, node]));
      const add = (id: number, callers: readonly string[]): number => {
        const { callFrame, hitCount = 0, children = [] } = byId.get(id)!;
        const name = callFrame.functionName || `(line ${callFrame.lineNumber + 1})`;
        if (name === "(idle)") return 0;
        const total = children.reduce((sum, child) => sum + add(child, [...callers, name]), hitCount);
        const entry = this.functions.get(name) ?? { self: 0, total: 0 };
        this.functions.set(name, entry);
        entry.self += hitCount;
        if (!callers.includes(name)) entry.total += total;
        return total;
      };
      add(nodes[0]!.id, []);
    };
  }

  /** Two columns: the shares of functions with what they call, and without. "(program)" is the browser's own work. */
  report(): string {
    const all = this.functions.get("(root)")!.total;
    const top = (kind: "self" | "total"): string[] =>
      [...this.functions]
        .sort(([, a], [, b]) => b[kind] - a[kind])
        .slice(0, LINES)
        .map(([name, entry]) => `${((100 * entry[kind]) / all).toFixed(1).padStart(6)}% ${name}`);
    const selves = top("self");
    return top("total")
      .map((line, index) => line.padEnd(50) + selves[index])
      .join("\n");
  }
}
