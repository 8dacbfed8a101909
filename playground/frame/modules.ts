import { use, useAsync, type Key } from "imtsx";
import type { mount } from "imtsx/browser";
import library from "virtual:library";
import { SITE_SCHEME } from "../protocol.ts";
import { boot } from "./page.ts";

let lucide: object | undefined;

/** Fetches what the code needs and the runtime lacks. */
export async function loadImports(code: string): Promise<void> {
  if (lucide || !/require\(["']lucide["']\)/.test(code)) return;
  const icons = (await (await fetch(SITE_SCHEME + boot.iconsPath)).json()) as object;
  lucide = { ...icons, icons };
}

/** State outlasts an edit, but what it started does not. So state with a clean-up, and loads, start again. */
function restartingHooks(): { use: typeof use; useAsync: typeof useAsync } {
  const keys = new Map<Key, Key>();
  const ofThisRun = (key: Key): Key => keys.get(key) ?? keys.set(key, { key }).get(key)!;
  return {
    use: (key, init, dispose) => use(dispose ? ofThisRun(key) : key, init, dispose),
    useAsync: (key, load) => useAsync(ofThisRun(key), load),
  };
}

/** Reading a missing export throws, as a real import would. Only a miss reaches the proxy, so hits cost nothing. */
function asModule(name: string, exports: object): object {
  const missing = new Proxy(
    {},
    {
      get(_, key) {
        if (typeof key === "symbol" || key === "then") return undefined;
        throw new SyntaxError(`"${name}" has no export named "${key}".`);
      },
    },
  );
  return Object.setPrototypeOf({ ...exports, __esModule: true }, missing) as object;
}

/** The `require` of one run. */
export function createRequire(ownMount: typeof mount): (name: string) => object {
  const replaced: Record<string, object> = { imtsx: restartingHooks(), "imtsx/browser": { mount: ownMount } };
  return (name) => {
    if (name === "lucide" && lucide) return asModule(name, lucide);
    if (Object.hasOwn(library, name)) return asModule(name, { ...library[name], ...replaced[name] });
    const names = [...Object.keys(library).filter((entry) => !entry.endsWith("-runtime")), "lucide"];
    throw new Error(`The playground can't import "${name}". It has ${names.join(", ")}.`);
  };
}
