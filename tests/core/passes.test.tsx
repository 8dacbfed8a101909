import { expect, test } from "vitest";
import { input, isClickedOutside, isHovered, use } from "imtsx";
import { Button, Form, ListBox, NumberInput, Select, Slider, Table, TextInput, Tooltip } from "imtsx/widgets";
import { start } from "../support/headless-app.ts";

/** As a page does: the frame after input runs the view only if it has to. */
function passesFor(app, ...events) {
  const before = app.stats.passes;
  for (const event of events) app.send(event);
  app.drawFrame(16);
  return app.stats.passes - before;
}
const move = (x, y) => ({ type: "pointermove", x, y });

test("beside many widgets, a letter and a click take three passes at most, and a move over a button none", async () => {
  const [name, rows] = [{ value: "" }, ["a", "b"]];
  const app = await start(
    () => (
      <Form onSubmit={() => {}}>
        <Button id="go" onClick={() => {}}>
          Go
        </Button>
        <TextInput id="name" label="Name" bind={name} />
        <Tooltip>Yours</Tooltip>
        <NumberInput label="Age" value={1} />
        <Slider label="Size" value={1} />
        <Select label="Kind" value="a" options={rows} />
        <ListBox label="Kinds" value="a" options={rows} />
        <Table label="All" rows={rows} columns={[{ title: "Name", value: String }]} height={90} />
      </Form>
    ),
    { width: 500, height: 700 },
  );
  await app.settle();
  expect([passesFor(app, move(9, 9)), passesFor(app, move(12, 9))]).toEqual([0, 0]);
  expect(passesFor(app, ...app.clickEvents("go"))).toBe(3);
  app.click("name");
  app.move({ x: 490, y: 690 });
  await app.settle();
  for (const key of "ab") {
    const passes = passesFor(app, { type: "keydown", key }, { type: "text", text: key }, { type: "keyup", key });
    if (key === "b") expect(passes).toBe(3);
  }
  expect(name.value).toBe("ab");
});

test("a move that changes an answer runs the view, and again for what was built before the answer was used", async () => {
  let hovered = "none";
  const app = await start(() => [
    <text>{hovered}</text>,
    <box width={50} height={50}>
      {() => void (hovered = String(isHovered()))}
    </box>,
  ]);
  expect([passesFor(app, move(5, 40)), app.text(), passesFor(app, move(6, 40))]).toEqual([2, ["true"], 0]);
});

test("a key's release reaches a view that reads the held keys", async () => {
  const app = await start(() => [...input().keys].join());
  passesFor(app, { type: "keydown", key: "a" });
  passesFor(app, { type: "keyup", key: "a" });
  expect(app.text()).toEqual([]);
});

test("a press reaches a view that starts to ask only in its next pass", async () => {
  let closed = 0;
  const app = await start(() => {
    const state = use("it", () => ({ isNew: true }));
    if (!state.isNew && isClickedOutside()) closed++;
    state.isNew = false;
    return <box width={9} height={9} />;
  });
  passesFor(app, { type: "pointerdown", x: 99, y: 99 });
  expect(closed).toBe(1);
});

test("frame() always runs the view, and shows a waiting event to it", async () => {
  let [listens, seen] = [false, 0];
  const app = await start(() => void (listens && (seen += input().wheel.y)));
  listens = true;
  app.send({ type: "wheel", x: 0, y: 0, dx: 0, dy: 5 });
  app.frame();
  expect(seen).toBe(5);
});
