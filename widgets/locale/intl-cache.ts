/** Of each kind. An `Intl` object takes tens of kilobytes. */
const MOST_KEPT = 64;

/** Keeps what `make` gives for equal arguments, since making an `Intl` object takes far longer than using it. */
export function cached<Args extends unknown[], Made>(make: (...args: Args) => Made): (...args: Args) => Made {
  const kept = new Map<string, Made>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!kept.has(key)) {
      if (kept.size >= MOST_KEPT) kept.clear();
      kept.set(key, make(...args));
    }
    return kept.get(key)!;
  };
}

export const dateFormat = /* @__PURE__ */ cached(
  (tags: string[] | undefined, options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(tags, options),
);

export const numberFormat = /* @__PURE__ */ cached(
  (tags: string[] | undefined, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(tags, options),
);
