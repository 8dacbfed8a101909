/** In megabytes, once the garbage is gone. */
export function liveHeap(): number {
  if (!globalThis.gc) throw new Error("The benchmarks need node --expose-gc. Run them with npm run bench.");
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}
