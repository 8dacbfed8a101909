export const DURATION_MS = 150;

/** How much of a change is still to come, from 1 down to 0: quick at first, gentle at the end. It goes by time alone. */
export function remaining(elapsed: number, duration = DURATION_MS): number {
  return elapsed >= duration ? 0 : (1 - elapsed / duration) ** 3;
}
