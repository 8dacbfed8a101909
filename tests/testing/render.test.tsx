import { environment, input, requestFrame, useAsync } from "imtsx";
import { cleanup, render, within } from "imtsx/testing";
import { Button, Toggle } from "imtsx/widgets";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { loadDomPeers } from "../../testing/peers.ts";

afterEach(() => vi.useRealTimers());

test("a button is found by role and name in the first frame", async () => {
  const ui = await render(<Button id="save">Save</Button>);
  const button = ui.getByRole("button", { name: "Save" });
  expect(button.getBoundingClientRect()).toMatchObject(ui.rect("save"));
  expect(ui.stats.frames).toBe(1);
});

test("has each query of Testing Library, and leaks no globals", async () => {
  const ui = await render(
    <box id="all">
      <box label="Name" field={{ value: "Ada", anchor: 0, caret: 0, placeholder: "Who?" }} width={50} height={20} />
      <image label="Dot" src={{ width: 1, height: 1, data: new Uint8ClampedArray(4) }} />
      <box role="list">inside</box>
      outside
    </box>,
  );
  for (const name of Object.keys(loadDomPeers().library.queries)) expect(ui[name], name).toBeTypeOf("function");
  const field = ui.getByRole("textbox", { name: "Name" });
  expect([ui.getByLabelText("Name"), ui.getByDisplayValue("Ada"), ui.getByPlaceholderText("Who?")]).toEqual([
    field,
    field,
    field,
  ]);
  expect(ui.getByAltText("Dot")).toBe(ui.getByRole("img"));
  expect(within(ui.getByTestId("all")).getAllByText(/side/)).toHaveLength(2);
  expect(within(ui.getByRole("list")).queryByText("outside")).toBeNull();
  expect(["window", "document", "HTMLElement"].filter((name) => name in globalThis)).toEqual([]);
});

test("an element that is held stays up to date", async () => {
  const bind = { value: false };
  const ui = await render(() => <Toggle label="Wrap" bind={bind} />);
  const toggle = ui.getByRole("switch", { checked: false });
  await ui.user.click(toggle);
  expect(toggle.getAttribute("aria-checked")).toBe("true");
  expect(toggle.ownerDocument.activeElement).toBe(toggle);
});

test("names the install command when a peer is missing", () => {
  expect(() => loadDomPeers(join(tmpdir(), "nowhere", "index.js"))).toThrow(
    "npm install --save-dev @testing-library/dom happy-dom",
  );
});

describe("time", () => {
  const Later = ({ ms }) => {
    if (input().time >= ms) return "now";
    requestFrame(ms - input().time);
    return "not yet";
  };

  test("stands still until the test moves it, and the caret doesn't blink", async () => {
    const ui = await render(() => [<Later ms={300} />, <text>{`${environment().caretBlinks}`}</text>]);
    ui.advance(299);
    expect(ui.text()).toEqual(["not yet", "false"]);
    ui.advance(1);
    expect(ui.text()).toEqual(["now", "false"]);
  });

  test("findBy waits for the app's timers, also under fake timers, but not past its timeout", async () => {
    vi.useFakeTimers();
    const ui = await render(<Later ms={900} />);
    await expect(ui.findByText("now", {}, { timeout: 20 })).rejects.toThrow("Unable to find an element");
    expect((await ui.findByText("now")).textContent).toBe("now");
  });

  test("findBy and waitFor wait for real loads", async () => {
    const load = () => new Promise((resolve) => setTimeout(resolve, 30, "loaded"));
    const View = () => useAsync("data", load).value ?? "loading";
    const [first, second] = [await render(View), await render(View)];
    expect(first.text()).toEqual(["loading"]);
    expect(await within(first.container).findAllByText("loaded")).toHaveLength(1);
    await second.waitFor(() => expect(second.text()).toEqual(["loaded"]));
    await expect(second.waitFor(() => second.getByText("never"), { timeout: 10 })).rejects.toThrow("never");
  });

  test("an action ends its animations, unless the test wants to step through them", async () => {
    const redAfter = async (options, ms) => {
      let isOn = false;
      const ui = await render(
        () => <box id="a" grow expand bg={isOn ? "black" : "white"} onClick={() => (isOn = true)} />,
        {
          width: 20,
          height: 20,
          ...options,
        },
      );
      await ui.user.click("a");
      ui.advance(ms);
      return ui.image().data[0];
    };
    expect(await redAfter({}, 0)).toBe(0);
    expect(await redAfter({ finishAnimations: false }, 0)).toBe(255);
    const midway = await redAfter({ finishAnimations: false }, 40);
    expect(midway).toBeGreaterThan(0);
    expect(midway).toBeLessThan(255);
  });

  test("a spinner and a promise that never settles don't hold up an action; one that has settled shows", async () => {
    let status = "idle";
    const save = async () => (status = await Promise.resolve("saved"));
    const ui = await render(() => (
      <box>
        <Button busy>Spins</Button>
        <Button id="hang" onClick={() => new Promise(() => {})} label="Hang" />
        <Button id="save" onClick={save} label="Save" />
        {status}
      </box>
    ));
    await ui.user.click("hang");
    await ui.user.click("save");
    expect(ui.text()).toEqual(["Spins", "Hang", "Save", "saved"]);
  });
});

describe("clean-up", () => {
  let ofTest, ofFile;
  beforeAll(async () => void (ofFile = await render(<box>shared</box>)));

  test("a UI is alive in its test", async () => {
    ofTest = await render(<box>own</box>);
    expect(ofTest.stats.wasmObjects).toBeGreaterThan(0);
  });

  test("is disposed after it, while one from beforeAll stays", () => {
    expect(ofTest.stats.wasmObjects).toBe(0);
    expect(() => ofTest.getByText("own")).toThrow("disposed");
    ofFile.getByText("shared");
    cleanup();
    expect(ofFile.stats.wasmObjects).toBe(0);
  });

  test.concurrent.for([0, 30])("concurrent tests keep their UIs (%i ms)", async (ms, { expect }) => {
    await new Promise((resolve) => setTimeout(resolve, 30 - ms));
    const ui = await render(<box>mine</box>);
    await new Promise((resolve) => setTimeout(resolve, ms * 3));
    expect(ui.getByText("mine").isConnected).toBe(true);
  });
});
