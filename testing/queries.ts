import type { BoundFunctions, queries } from "@testing-library/dom";
import { pollUntil } from "./clock.ts";
import { domPeers } from "./peers.ts";
import { appOf, DEFAULT_TIMEOUT, type TestApp, type WaitOptions } from "./test-app.ts";

/** Every query of @testing-library/dom. The `findBy` ones run frames while they wait. */
export type Queries = BoundFunctions<typeof queries>;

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

/**
 * The queries, for what is inside one element of a rendered UI.
 *
 * @example
 * await ui.user.click(within(ui.getByRole("dialog")).getByRole("button", { name: "Close" }));
 */
export function within(element: HTMLElement): Queries {
  const app = element?.nodeType === 1 ? appOf(element) : undefined;
  if (!app) throw new TypeError("within() takes an element of a rendered UI. If the UI has changed, query it again.");
  return bindQueries(app, () => element);
}
