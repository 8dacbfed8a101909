/** How long `waitFor` and the `findBy` queries try. */
export interface WaitOptions {
  /** Milliseconds, on the app's clock and on the real one; 1,000 unless given. */
  timeout?: number;
}

export const DEFAULT_TIMEOUT = 1000;
