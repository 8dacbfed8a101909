import fc from "fast-check";
import { expect, test } from "vitest";
import { getLocalRect, inspectBox, toLocal } from "imtsx";
import { headless } from "imtsx/node";
import { pixelAt } from "../../support/pixel-at.ts";
import { randomScene } from "./random-scene.ts";

const SIZE = { width: 160, height: 120 };
const SEEDED = { seed: 13, numRuns: 40 };

/** Each box has its number for its red. */
function draw({ children, ...props }, count) {
  const number = ++count.boxes;
  return (
    <box id={String(number)} bg={`rgb(${number * 5} ${(number * number * 37) % 256} 0)`} {...props}>
      {children.map((child) => draw(child, count))}
    </box>
  );
}

function view(scene) {
  const count = { boxes: 0 };
  return <box animate={false}>{scene.map((box) => draw(box, count))}</box>;
}

const PROBES = Array.from({ length: 17 * 13 }, (_, at) => ({
  x: 4.5 + 9 * (at % 17),
  y: 4.5 + 9 * Math.floor(at / 17),
}));

/** Whether a pixel is well away from any edge. */
function isFlat(image, x, y) {
  const steps = [-2, -1, 0, 1, 2];
  const red = (dx, dy) => image.data[4 * ((y + dy) * image.width + x + dx)];
  return steps.every((dx) => steps.every((dy) => red(dx, dy) === red(0, 0)));
}

const holds = ({ x, y, width, height }, point) =>
  point.x >= x && point.y >= y && point.x <= x + width && point.y <= y + height;

test("in any nest of transforms, the box that is hit is the box that is seen, within its rectangles", async () => {
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(randomScene, async (scene) => {
      let hits;
      const Probe = () => {
        hits = PROBES.map((point) => {
          const { props: { id } = {}, rect } = inspectBox(point) ?? {};
          return { point, id, isInside: !id || (holds(rect, point) && holds(getLocalRect(id), toLocal(point, id))) };
        });
      };
      const app = await headless(() => [view(scene), <Probe />], SIZE);
      app.send({ type: "wheel", x: 60, y: 50, dx: 7, dy: 13 });
      app.frame();
      const image = app.image();
      app.dispose();
      const clear = hits.filter(({ point }) => isFlat(image, point.x - 0.5, point.y - 0.5));
      const seenAt = ({ x, y }) => {
        const [red] = pixelAt(image, x - 0.5, y - 0.5);
        return red === 255 ? undefined : String(red / 5);
      };
      expect(clear.filter(({ point, id, isInside }) => id !== seenAt(point) || !isInside)).toEqual([]);
      checked += clear.filter(({ id }) => id).length;
    }),
    SEEDED,
  );
  expect(checked).toBeGreaterThan(1000);
});

test("after any change of transforms, a repaint of what differs gives the pixels of a fresh app", async () => {
  const posesOf = (boxes) =>
    boxes.flatMap(({ transform, origin, children }) => [{ transform, origin }, ...posesOf(children)]);
  const labelled = (scene) => [
    view(scene),
    <text float={[40, 40]} animate={false} {...posesOf(scene)[0]}>
      Some words
    </text>,
  ];
  await fc.assert(
    fc.asyncProperty(randomScene, randomScene, async (first, other) => {
      const poses = posesOf(other);
      const repose = (boxes) => boxes.map((box) => ({ ...box, children: repose(box.children), ...poses.pop() }));
      const second = repose(first);
      let scene = first;
      const kept = await headless(() => labelled(scene), SIZE);
      const fresh = await headless(() => labelled(second), SIZE);
      try {
        kept.image();
        scene = second;
        kept.frame();
        expect(Buffer.compare(kept.image().data, fresh.image().data)).toBe(0);
        expect(kept.rect("1")).toEqual(fresh.rect("1"));
      } finally {
        kept.dispose();
        fresh.dispose();
      }
    }),
    { ...SEEDED, numRuns: 25 },
  );
});
