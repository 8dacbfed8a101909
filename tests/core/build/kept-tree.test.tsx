import fc from "fast-check";
import { expect, test } from "vitest";
import { createElement as h, ErrorBoundary, modAttrs } from "imtsx";
import { start } from "../../support/headless-app.ts";

const Words = ({ words }) => words;
const Thrower = () => {
  throw new Error("On purpose");
};

/** Neighbours in this list differ in one of the ways by which a pass tells that it may pass over a box. */
const KINDS = [
  (words) => words,
  (words) => <text>{words}</text>,
  (words) => <text id={undefined}>{words}</text>,
  (words) => <text size={20}>{words}</text>,
  (words) => <text>{<Words words={words} />}</text>,
  (words) => <text>{<span weight="bold">{words}</span>}</text>,
  () => <text />,
  () => <box width={9} height={9} bg="red" />,
  (words) => h("box", { width: 9, height: 9, bg: "red" }, words === "" ? undefined : words),
  () => h("box", { width: 9, height: 9, bg: "red" }, () => modAttrs({ bg: "blue" })),
  (words) => (
    <ErrorBoundary fallback={() => "failed"}>{[<text>{words}</text>, words === "a" && <Thrower />]}</ErrorBoundary>
  ),
];
const leaf = fc.tuple(fc.nat(KINDS.length - 1), fc.constantFrom("", "a", "two words"));
const scene = fc.record({ size: fc.constantFrom(14, 14, 18), leaves: fc.array(leaf, { minLength: 3, maxLength: 4 }) });

/** A key tells when its box appeared. */
const withoutKeys = ({ key, children, ...node }) => ({ ...node, children: children.map(withoutKeys) });

function view({ size, leaves }) {
  return h("box", { size, animate: false }, ...leaves.map(([kind, words]) => KINDS[kind](words)));
}

test("after any changes, a kept tree draws and reads as a fresh one does", async () => {
  const options = { width: 90, height: 110 };
  let shown = { size: 14, leaves: [] };
  const kept = await start(() => view(shown), options);
  for (shown of fc.sample(scene, { seed: 5, numRuns: 300 })) {
    kept.frame();
    const fresh = await start(() => view(shown), options);
    const name = JSON.stringify(shown);
    expect(withoutKeys(kept.tree()), name).toEqual(withoutKeys(fresh.tree()));
    expect(Buffer.from(kept.image().data).equals(fresh.image().data), name).toBe(true);
    fresh.dispose();
  }
});
