import type { BoundFunctions, queries } from "@testing-library/dom";
import { bindQueries } from "./queries.ts";
import { appOf } from "./test-app.ts";

/** Every query of @testing-library/dom. The `findBy` ones run frames while they wait. */
export type Queries = BoundFunctions<typeof queries>;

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
