import { describe, expect, test, vi } from "vitest";
import { getRect, Keep, ref } from "imtsx";
import { render } from "imtsx/testing";
import { NumberInput, Tabs, TextInput } from "imtsx/widgets";

describe.each([
  ["TextInput", TextInput, "1", "123", "1234"],
  ["NumberInput", NumberInput, 1, 123, 1234],
])("an open edit of a %s in a Keep", (_, Field, first, typed, typedOn) => {
  async function startEditing(around) {
    const page = { value: first, isChanged: false };
    const onCommit = vi.fn();
    const field = <Field label="Size" bind={ref(page, "value")} onCommit={onCommit} />;
    const ui = await render(() => around(field, page));
    await ui.user.type(ui.getByLabelText("Size"), "23");
    // The program makes the change, since a shortcut or a press elsewhere would end the edit by itself.
    const change = () => {
      page.isChanged = !page.isChanged;
      ui.frame();
    };
    return { ui, page, change, commits: () => onCommit.mock.calls.flat() };
  }

  test.each([
    [
      "it",
      (field, page) => [
        <Keep name="a" hidden={page.isChanged}>
          {field}
        </Keep>,
      ],
    ],
    [
      "a Keep around it",
      (field, page) => [
        <Keep name="outer" hidden={page.isChanged}>
          <Keep name="a">{field}</Keep>
        </Keep>,
      ],
    ],
    [
      "its tab",
      (field, page) => [
        <Tabs label="Tabs" options={["A", "B"]} value={page.isChanged ? "B" : "A"} keepAlive>
          {(tab) => tab === "A" && field}
        </Tabs>,
      ],
    ],
  ])("ends once when %s is hidden", async (_, around) => {
    const { ui, page, change, commits } = await startEditing(around);
    change();
    expect([commits(), page.value]).toEqual([[typed], typed]);
    change();
    await ui.user.click(ui.getByLabelText("Size"));
    await ui.user.keyboard("{Tab}");
    expect([commits(), page.value]).toEqual([[typed], typed]);
  });

  test("ends once when the Keep is gone", async () => {
    const { ui, change, commits } = await startEditing((field, page) => [
      !page.isChanged && <Keep name="a">{field}</Keep>,
    ]);
    change();
    expect([commits(), ui.warnings]).toEqual([[typed], []]);
  });

  const moving = (field, page) => {
    const kept = <Keep name="a">{field}</Keep>;
    // The new place comes first, and is measured twice before it is filled, as in a dock.
    const measured = () => <box id="outer">{getRect("outer") && <box id="inner">{getRect("inner") && kept}</box>}</box>;
    return [page.isChanged && measured, <box>{() => !page.isChanged && kept}</box>];
  };

  test("goes on after a move, to one commit", async () => {
    const { ui, change, commits } = await startEditing(moving);
    change();
    await ui.user.keyboard("4");
    expect(commits()).toEqual([]);
    await ui.user.keyboard("{Enter}");
    expect(commits()).toEqual([typedOn]);
  });

  test("takes Escape as before, after a move", async () => {
    const { ui, page, change, commits } = await startEditing(moving);
    change();
    change();
    await ui.user.keyboard("{Escape}");
    // Escape leaves plain text as it is.
    expect([commits(), page.value]).toEqual([[], Field === TextInput ? typed : first]);
  });
});
