import type * as TestingLibrary from "@testing-library/dom";
import type * as HappyDom from "happy-dom";

export interface DomPeers {
  library: typeof TestingLibrary;
  happyDom: typeof HappyDom;
}

let peers: DomPeers | undefined;

/** They take a second to load, so a test that only takes screenshots never does. Throws if one is not installed. */
export function loadDomPeers(from: string = import.meta.url): DomPeers {
  // Node's own require, which loads ES modules. Vitest's vm pools put one that doesn't in "node:module".
  const require = process.getBuiltinModule("node:module").createRequire(from);
  const missing = ["@testing-library/dom", "happy-dom"].filter((name) => {
    try {
      return !require.resolve(name);
    } catch {
      return true;
    }
  });
  if (missing.length > 0) {
    throw new Error(`Queries need ${missing.join(" and ")}: npm install --save-dev ${missing.join(" ")}`);
  }
  return {
    library: require("@testing-library/dom") as typeof TestingLibrary,
    happyDom: require("happy-dom") as typeof HappyDom,
  };
}

export function domPeers(): DomPeers {
  return (peers ??= loadDomPeers());
}
