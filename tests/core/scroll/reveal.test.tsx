import { expect, test } from "vitest";
import { scrollIntoView } from "imtsx";
import { Scroller, start } from "./scene.tsx";

async function startRevealing(content, props) {
  let request;
  const app = await start(() => {
    if (request) scrollIntoView(...request);
    request = undefined;
    return <Scroller {...props}>{content}</Scroller>;
  });
  app.reveal = (...args) => {
    request = args;
    app.frame();
    return app.rect(args[0]);
  };
  return app;
}

const middle = (props) => <box id="target" width={20} height={20} margin={400} {...props} />;

test("scrollIntoView aligns as asked", async () => {
  const app = await startRevealing(middle());
  const tops = ["nearest", "start", "center", "nearest", "end"].map((alignY) => app.reveal("target", { alignY }).y);
  expect(tops).toEqual([80, 0, 40, 40, 80]);
  expect(app.reveal("target", { alignX: "start", margin: 7 })).toMatchObject({ x: 7, y: 73 });
  expect(() => app.reveal("target", { alignY: "top" })).toThrow(/aligns to nearest, start, center, end, not "top"/);
});

test("the start is on the right in right-to-left", async () => {
  const app = await startRevealing(middle(), { dir: "rtl" });
  expect(app.reveal("target", { alignX: "start" }).x).toBe(80);
});

test("Tab shows a box through nested scrollers, with room for its ring", async () => {
  const app = await startRevealing(
    <Scroller id="inner" margin={[300, 0]} height={60}>
      {middle({ focusable: true })}
    </Scroller>,
  );
  app.key("Tab");
  expect(app.rect("target")).toMatchObject({ x: 77, y: 77 });
});

test("a sticky header stays at the top, takes its presses, and hides nothing that is revealed", async () => {
  let clicks = 0;
  const header = <box id="header" sticky z={1} width={100} height={30} onClick={() => clicks++} />;
  const app = await startRevealing([header, <box id="target" height={20} margin={[400, 0]} />]);
  app.wheel(600);
  app.click(20, 20);
  expect([app.rect("header").y, clicks]).toEqual([0, 1]);
  expect(app.reveal("target").y).toBe(30);
  app.wheel(-1000);
  expect([app.rect("header").y, app.rect("target").y]).toEqual([0, 430]);
});

test("a sticky box leaves with its parent", async () => {
  const app = await startRevealing([
    <box height={200}>
      <box id="header" sticky height={30} />
    </box>,
    <box height={500} />,
  ]);
  app.wheel(180);
  expect(app.rect("header").y).toBe(-10);
});

test("stickToEnd follows new content, lets go on a scroll up, and takes hold again at the end", async () => {
  let height = 300;
  const app = await start(() => <Scroller stickToEnd children={<box height={height} />} />);
  const grow = () => ((height += 50), app.frame(), app.offset("s"));
  expect([app.offset("s"), grow()]).toEqual([200, 250]);
  height += 50;
  app.wheel(-1);
  expect([app.offset("s"), grow()]).toEqual([249, 249]);
  app.wheel(1000);
  expect(grow()).toBe(400);
});
