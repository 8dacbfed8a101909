import { ref, use } from "imtsx";
import { render } from "imtsx/testing";
import { Button, Collapsible, collapsible, collapsibleBehavior, Tabs, tabs, tabsBehavior } from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { focused, nodes } from "../../support/semantics.ts";
import { selected, show } from "./setup.tsx";

const options = ["A", { value: "B", label: "B", disabled: true }, "C", "D"];
const tab = (ui, name) => ui.getByRole("tab", { name });

describe("Tabs", () => {
  test("a click selects a tab and shows its panel, with state of its own", async () => {
    const Panel = ({ name }) => `${name} began as ${use("first", () => name)}`;
    const changes = [];
    const { ui, user } = await show(() => (
      <Tabs label="T" options={options} onChange={(value) => changes.push(value)}>
        {(name) => <Panel name={name} />}
      </Tabs>
    ));
    await user.click(tab(ui, "A"));
    await user.click(tab(ui, "B"));
    expect(ui.getByRole("tabpanel", { name: "A" }).textContent).toBe("A began as A");
    await user.click(tab(ui, "C"));
    expect(ui.getByRole("tabpanel", { name: "C" }).textContent).toBe("C began as C");
    expect([changes, ui.warnings]).toEqual([["C"], []]);
  });

  test.for([
    ["ltr", "{ArrowRight}", "{ArrowLeft}"],
    ["rtl", "{ArrowLeft}", "{ArrowRight}"],
  ])("in %s, arrows wrap and skip disabled tabs, and Tab goes to the panel", async ([dir, next, back]) => {
    const state = { tab: "A" };
    const { ui, user, press } = await show(
      () => (
        <Tabs label="T" options={options} bind={ref(state, "tab")}>
          {() => "…"}
        </Tabs>
      ),
      { dir },
    );
    await user.tab();
    const seen = await press([next, next, next, back, "{Home}", "{End}"], () => state.tab + focused(ui));
    expect(seen).toEqual(["CC", "DD", "AA", "DD", "AA", "DD"]);
    await user.tab();
    expect(nodes(ui, "tabpanel")[0].focused).toBe(true);
  });

  test("a value without bind stays as given", async () => {
    const { ui, user } = await show(() => <Tabs label="T" options={options} value="C" />);
    await user.click(tab(ui, "D"));
    expect(selected(ui)).toEqual(["C"]);
  });

  test("closing hands the selection and the focus to a neighbour", async () => {
    const state = { open: ["A", "B", "C", "D", "E"], tab: "B" };
    const onClose = (closed) => (state.open = state.open.filter((name) => name !== closed));
    const { ui, user, press } = await show(() => (
      <Tabs
        id="t"
        label="T"
        options={state.open}
        bind={ref(state, "tab")}
        onClose={onClose}
        canClose={(name) => name !== "A"}
      />
    ));
    await user.click("t:4:close");
    await user.click(tab(ui, "D"), { button: 1 });
    expect(state).toEqual({ open: ["A", "B", "C"], tab: "B" });
    await user.click(tab(ui, "B"));
    expect(await press(["{Delete}", "{Delete}", "{Delete}"], () => state.tab + focused(ui))).toEqual([
      "CC",
      "AA",
      "AA",
    ]);
    expect([state.open, ui.warnings]).toEqual([["A"], []]);
  });

  test.for(["ltr", "rtl"])("in %s, a long row starts at its selection and scrolls by button and key", async (dir) => {
    const many = Array.from({ length: 30 }, (_, index) => `Tab ${index}`);
    const { ui, user } = await show(() => <Tabs id="t" label="T" options={many} defaultValue="Tab 20" />, { dir });
    const shows = (index) =>
      ui.rect(`t:${index}`).x >= 23 && ui.rect(`t:${index}`).x + ui.rect(`t:${index}`).width <= 378;
    expect(shows(20)).toBe(true);
    await user.click("t:next");
    expect([shows(20), shows(24)]).toEqual([false, true]);
    await user.tab();
    await user.keyboard("{Home}");
    expect(shows(0)).toBe(true);
  });

  test("disabled, empty and bad options take nothing and don't throw", async () => {
    const { ui, user } = await show(() => [
      <Tabs label="T" options={options} disabled />,
      <Tabs label="U" options={[]}>
        {() => "never"}
      </Tabs>,
      <Tabs label="V" options={null} />,
    ]);
    await user.click(tab(ui, "C"));
    await user.tab();
    expect([selected(ui), focused(ui), ui.queryByText("never")]).toEqual([["A"], undefined, null]);
    expect(ui.warnings).toEqual([expect.stringContaining('"options"')]);
  });

  test("the call form draws the selected panel, and the behaviour takes another look", async () => {
    const Own = () => {
      const { list, tabs: all } = tabsBehavior({ label: "Own", options: ["X", "Y"] });
      return (
        <box {...list}>
          {all.map(({ box, label }) => (
            <box {...box}>{label}</box>
          ))}
        </box>
      );
    };
    const { ui, user } = await show(() => [tabs("T", options, (value) => `On ${value}`), <Own />]);
    await user.click(tab(ui, "D"));
    await user.click(tab(ui, "Y"));
    expect(ui.text()).toContain("On D");
    expect(selected(ui)).toEqual(["D", "Y"]);
  });
});

describe("Collapsible", () => {
  test("opens by pointer and keys, and builds its content only then", async () => {
    const state = { open: false };
    const { ui, user, press } = await show(() => (
      <Collapsible label="More" bind={ref(state, "open")}>
        <Button>Inside</Button>
      </Collapsible>
    ));
    await user.click(ui.getByRole("button", { name: "More", expanded: false }));
    expect(ui.getByRole("group", { name: "More" }).textContent).toBe("Inside");
    expect(await press([" ", "{Enter}"], () => [state.open, ui.text().includes("Inside")])).toEqual([
      [false, false],
      [true, true],
    ]);
  });

  test("a disabled one stays as it is", async () => {
    const { ui, user } = await show(() => (
      <Collapsible id="c" label="More" defaultValue={true} disabled>
        Inside
      </Collapsible>
    ));
    await user.click("c");
    expect(ui.text()).toEqual(["More", "Inside"]);
  });

  test("nested calls, and calls with one label, each keep their own state", async () => {
    const { ui, user } = await show(() => {
      collapsible("Outer", () => collapsible("Inner", "a"));
      collapsible("Same", "b", { id: "first" });
      collapsible("Same", "c");
    });
    await user.click("first");
    await user.click(ui.getByRole("button", { name: "Outer" }));
    expect(nodes(ui, "button").map(({ states }) => states.expanded)).toEqual([true, false, true, false]);
    expect(ui.warnings).toEqual([]);
  });

  test("calls keep their state when their labels change", async () => {
    let count = 0;
    const { ui, user } = await show(() => {
      collapsible(`More (${count})`, "Inside", { id: "more" });
      tabs(`Files (${count})`, ["A", "B"], (value) => `On ${value}`);
    });
    await user.click("more");
    await user.click(ui.getByRole("tab", { name: "B" }));
    count++;
    ui.frame();
    expect(ui.text()).toEqual(["More (1)", "Inside", "A", "B", "On B"]);
  });

  test("its behaviour takes another look", async () => {
    const Own = () => {
      const { isOpen, header } = collapsibleBehavior({ id: "own", label: "More" });
      return <box {...header}>{isOpen ? "Less" : "More"}</box>;
    };
    const { ui, user } = await show(() => <Own />);
    await user.click("own");
    expect(ui.text()).toEqual(["Less"]);
  });
});

test.each([true, false])(
  "with keepAlive %s, a panel's state outlasts another tab's turn, or does not",
  async (keepAlive) => {
    const gone = [];
    let options = ["One", "Two", "Three"];
    const ui = await render(() => (
      <Tabs label="Pages" options={options} keepAlive={keepAlive}>
        {(tab) => {
          const state = use(
            "clicks",
            () => ({ count: 0 }),
            () => gone.push(tab),
          );
          return <box onClick={() => state.count++}>{`${tab} ${state.count}`}</box>;
        }}
      </Tabs>
    ));
    const select = (name) => ui.user.click(ui.getByRole("tab", { name }));
    await ui.user.click(ui.getByText("One 0"));
    await select("Two");
    expect(ui.getByRole("tabpanel", { name: "Two" }).textContent).toBe("Two 0");
    options = ["Three", "Two", "One"];
    ui.frame();
    await select("One");
    expect(ui.getByRole("tabpanel", { name: "One" }).textContent).toBe(keepAlive ? "One 1" : "One 0");
    options = ["One"];
    ui.frame();
    expect([gone, ui.warnings]).toEqual([keepAlive ? ["Two"] : ["One", "Two"], []]);
  },
);
