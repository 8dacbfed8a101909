/** Of many samples of one thing. */
export interface Summary {
  median: number;
  p99: number;
}

/** One line of the report: a figure, mostly held against another from the same run. */
export interface Finding {
  /** A line above it, for this finding and those that follow. */
  heading?: string;
  scene: string;
  unit: string;
  figure: Summary;
  against?: { name: string } & Summary;
  /** The most that the ratio of the medians may be; without `against`, the most that the median may be. */
  target?: number;
  note?: string;
}

export function summarize(samples: readonly number[]): Summary {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))]!;
  return { median: at(0.5), p99: at(0.99) };
}

/** For a figure that is counted, not sampled. */
export function exactly(value: number): Summary {
  return { median: value, p99: value };
}

/** In milliseconds. */
export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Takes one sample and gives it. */
export type Sampler = () => number | Promise<number>;

/** Lets the contenders take turns, so that a busy moment of the machine hits all alike. A fifth more warms them up. */
export async function interleave<Name extends string>(
  rounds: number,
  samplers: Record<Name, Sampler>,
): Promise<Record<Name, Summary>> {
  const contenders = Object.entries<Sampler>(samplers).map(([name, sample]) => ({
    name,
    sample,
    samples: [] as number[],
  }));
  for (let round = -Math.ceil(rounds / 5); round < rounds; round++) {
    // Each inherits the garbage of the one before it, so the order changes.
    if (contenders.length > 2) contenders.push(...contenders.splice(Math.abs(round) % contenders.length, 1));
    for (const { sample, samples } of contenders) {
      const value = await sample();
      if (round >= 0) samples.push(value);
    }
  }
  return Object.fromEntries(contenders.map(({ name, samples }) => [name, summarize(samples)])) as Record<Name, Summary>;
}
