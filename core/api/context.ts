import type { Children } from "../base/element.ts";
import { contextValue } from "../build/contexts.ts";
import { building } from "../runtime/current.ts";

/** A component that hands its `value` to all that is drawn inside it. */
export interface Context<T> {
  (props: { value: T; children?: Children }): Children;
  /** What `useContext` gives outside of it. */
  readonly defaultValue: T;
}

/**
 * Makes a way to pass a value down the tree without props.
 *
 * @example
 * const Locale = createContext("en");
 * <Locale value="de"><Page /></Locale>;
 * const locale = useContext(Locale); // anywhere in Page
 */
export function createContext<T>(defaultValue: T): Context<T> {
  function Context({ value, children }: { value: T; children?: Children }): Children {
    const { builder } = building("A context");
    builder.provided = { context: Context, value, outer: builder.provided };
    return children;
  }
  Context.defaultValue = defaultValue;
  return Context;
}

/** The `value` of the nearest such context around the current component or box, else its default. */
export function useContext<T>(context: Context<T>): T {
  const { provided, contextsRead } = building("useContext").builder;
  contextsRead?.add(context);
  return contextValue(provided, context) as T;
}
