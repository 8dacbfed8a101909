import { Window } from "happy-dom";
import { expect, test } from "vitest";
import { capture, registerScreenshotRoot } from "../../../testing/screenshots/subjects.ts";
import { BLACK, picture, WHITE } from "../images/pictures.ts";

const { document } = new Window();
const box = { x: 5, y: 2, width: 4, height: 3 };
const app = {
  scale: 2,
  image: () => picture(40, 20, WHITE, [10, 4, 8, 6, BLACK]),
  rect: (id) => (id === "box" ? box : undefined),
};
const container = document.createElement("div");
registerScreenshotRoot(container, app);

function elementAt(rect) {
  return container.appendChild(Object.assign(document.createElement("div"), { getBoundingClientRect: () => rect }));
}

test("an app and its container are the whole picture, and an element its part", () => {
  expect(capture(app).image).toEqual(app.image());
  expect(capture(container).image).toEqual(app.image());
  expect(capture(elementAt(box)).image).toEqual(picture(8, 6, BLACK));
  expect(capture(elementAt({ ...box, x: 5.2, y: 1.9 })).image).toEqual(picture(8, 6, BLACK));
  expect(capture(elementAt({ ...box, x: 18 })).image).toEqual(picture(4, 6));
});

test("masks are in window coordinates, whatever their kind and the subject", () => {
  const masks = [box, "box", elementAt(box)];
  expect(capture(app, masks).mask).toEqual(Array(3).fill({ x: 10, y: 4, width: 8, height: 6 }));
  const panel = elementAt({ x: 4, y: 1, width: 10, height: 8 });
  expect(capture(panel, masks).mask).toEqual(Array(3).fill({ x: 2, y: 2, width: 8, height: 6 }));
  expect(capture(app.image(), [box]).mask).toEqual([box]);
});

test.each([
  ["not part of a rendered UI", () => capture(document.createElement("div"))],
  ["no pixels to compare", () => capture(elementAt({ ...box, y: 50 }))],
  ["Is an await missing", () => capture(Promise.resolve(app))],
  ["needs a rendered UI, one of its elements or { width, height, data }, not null", () => capture(null)],
  ['"clock" is not the id of anything', () => capture(app, ["clock"])],
  ["a plain image has none", () => capture(app.image(), ["box"])],
  ["A mask must be", () => capture(app, [undefined])],
  ["mask must be an array", () => capture(app, "box")],
  ["leaves nothing to compare", () => capture(elementAt(box), ["box"])],
])("says: %s", (message, attempt) => {
  expect(attempt).toThrow(message);
});
