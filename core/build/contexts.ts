/** The values of the contexts in force, innermost first. */
export interface Provided {
  readonly context: unknown;
  readonly value: unknown;
  readonly outer: Provided | undefined;
}

/** That of the nearest such context, else its default. */
export function contextValue(provided: Provided | undefined, context: unknown): unknown {
  while (provided && provided.context !== context) provided = provided.outer;
  return provided ? provided.value : (context as { defaultValue: unknown }).defaultValue;
}
