import { pollUntil } from "./clock.ts";
import { domPeers } from "./peers.ts";
import type { TestApp } from "./test-app.ts";
import { DEFAULT_TIMEOUT, type WaitOptions } from "./wait-options.ts";
import type { Queries } from "./within.ts";

type Query = (container: HTMLElement, matcher: unknown, options: unknown) => unknown;

const SUBJECTS = ["Role", "Text", "LabelText", "PlaceholderText", "DisplayValue", "AltText", "Title", "TestId"];

/** The names are listed here so that binding them loads neither the library nor the mirror. */
export function bindQueries(app: TestApp, container: () => HTMLElement): Queries {
  const run = (name: string, matcher: unknown, options: unknown): unknown => {
    const library = domPeers().library.queries as unknown as Record<string, Query>;
    return library[name]!(container(), matcher, options);
  };
  const bound: Record<string, unknown> = {};
  for (const subject of SUBJECTS) {
    for (const by of [`By${subject}`, `AllBy${subject}`]) {
      for (const name of [`get${by}`, `query${by}`]) {
        bound[name] = (matcher: unknown, options: unknown) => run(name, matcher, options);
      }
      bound[`find${by}`] = async (matcher: unknown, options: unknown, wait?: WaitOptions) => {
        const isFound = (): boolean => {
          const { length } = run(`queryAllBy${subject}`, matcher, options) as unknown[];
          return by.startsWith("All") ? length > 0 : length === 1;
        };
        await pollUntil(app, isFound, wait?.timeout ?? DEFAULT_TIMEOUT);
        return run(`get${by}`, matcher, options);
      };
    }
  }
  return bound as Queries;
}
