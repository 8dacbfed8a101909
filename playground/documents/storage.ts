/** A host such as GitHub Pages serves many sites from one origin. */
const PREFIX = "imtsx-playground:";

/** Storage may be full or blocked, and even naming `localStorage` can throw. */
function attempt<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

export function readStored(key: string): string | undefined {
  return attempt((storage) => storage.getItem(PREFIX + key)) ?? undefined;
}

/** False if it was not stored. */
export function store(key: string, value: string): boolean {
  return attempt((storage) => (storage.setItem(PREFIX + key, value), true)) ?? false;
}

export function removeStored(key: string): void {
  attempt((storage) => storage.removeItem(PREFIX + key));
}

/** What follows `start` in each key that has it. */
export function storedNames(start: string): string[] {
  const keys = attempt((storage) => Object.keys(storage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length + start.length));
}
