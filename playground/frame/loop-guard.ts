const LIMIT_MS = 2000;
/** A view with an endless loop meets it again on each frame. */
const REPEAT_LIMIT_MS = 50;
/** Reading the clock on every turn would slow a tight loop many times over. */
const TURNS_PER_CHECK = 64;
/** A longer gap between two checks is a breakpoint or a stalled machine, more likely than the loop's own work. */
const MAX_GAP_MS = 500;

/** How long loops have run in the present task, and when that was last checked. */
let busy: { ms: number; checkedAt: number } | undefined;
// A message, since timers are slowed in a hidden tab. It does not arrive while promises alone keep the thread busy.
const idle = new MessageChannel();
idle.port1.onmessage = () => (busy = undefined);

/** Gives the function that a run's loops call on each turn. It throws once they have held the thread too long. */
export function createLoopGuard(): () => void {
  let limit = LIMIT_MS;
  let turnsLeft = TURNS_PER_CHECK;
  return () => {
    if (--turnsLeft > 0) return;
    const now = performance.now();
    if (!busy) idle.port2.postMessage(undefined);
    busy = { ms: busy ? busy.ms + Math.min(now - busy.checkedAt, MAX_GAP_MS) : 0, checkedAt: now };
    if (busy.ms > limit) {
      // `turnsLeft` stays spent, so an outer loop that catches this is stopped on its next turn.
      limit = REPEAT_LIMIT_MS;
      throw new RangeError(`A loop was stopped after ${LIMIT_MS / 1000} seconds. Is it endless?`);
    }
    turnsLeft = TURNS_PER_CHECK;
  };
}
