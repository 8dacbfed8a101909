import { DirectoryInput, FileInput, fileInput, fileInputBehavior } from "imtsx/widgets";
import { expect, test, vi } from "vitest";
import { focused } from "../../support/semantics.ts";
import { call, edit } from "./setup.tsx";

const log = new File(["started"], "Server.LOG");
const photo = new File([""], "cat.png", { type: "image/png" });
const notes = new File([""], "notes.txt", { type: "text/plain" });

test("a click or Enter opens the dialog; cancelling keeps the file", async () => {
  const onPickFiles = vi.fn().mockReturnValueOnce([log]).mockReturnValueOnce([]);
  const { ui, user, changes } = await edit(FileInput, [], { accept: ".log" }, { onPickFiles });
  expect(ui.text()).toEqual(["It", "Choose a file"]);
  await user.click(ui.getByRole("button", { name: "It" }));
  await user.keyboard("{Enter}");
  expect(onPickFiles.mock.calls).toEqual([[{ accept: ".log" }], [{ accept: ".log" }]]);
  expect([changes.length, ui.text(), ui.warnings]).toEqual([1, ["It", "Server.LOG"], []]);
  expect(await changes[0][0].text()).toBe("started");
});

test.for([
  [{ accept: "image/*" }, [photo], ["cat.png"], undefined],
  [{ accept: ".log, TEXT/plain", multiple: true }, [log, notes], ["Server.LOG", "notes.txt"], undefined],
  [{ accept: "image/*", multiple: true }, [photo, log], ["cat.png"], "Server.LOG is not of type image/*"],
  [{ accept: ".csv" }, [photo, log], [], "2 files are not of type .csv"],
  [{}, [photo, log], [], "Choose one file only"],
  [{ disabled: true }, [photo], [], undefined],
])("a drop on %o takes what it may, and says why not more", async ([props, dropped, names, problem]) => {
  const { ui, user, state } = await edit(FileInput, [], props);
  await user.drop("it", dropped);
  expect([state.value.map(({ name }) => name), ui.queryByRole("alert")?.textContent]).toEqual([names, problem]);
});

test("a refused file loses nothing, and the message goes when the files are cleared", async () => {
  const { ui, user, state } = await edit(FileInput, [log], { accept: ".log" });
  await user.drop("it", photo);
  expect(state.value[0]).toBe(log);
  ui.getByRole("alert");
  await user.click(ui.getByRole("button", { name: "Clear It" }));
  expect([state.value, ui.queryByRole("alert"), focused(ui)]).toEqual([[], null, "It"]);
});

test("a long name doesn't widen it", async () => {
  const { ui, state } = await edit(FileInput, []);
  const { x, width } = ui.rect("it");
  state.value = [new File([""], `${"long ".repeat(50)}.txt`)];
  ui.frame();
  expect(ui.getByRole("button", { name: "Clear It" }).getBoundingClientRect().right).toBeCloseTo(x + width - 4);
});

test("a folder gives the files that are accepted, under its name", async () => {
  const inFolder = (name) => ({ name, type: "", webkitRelativePath: `app/src/${name}` });
  const onPickFiles = vi.fn(() => ["a.ts", "b.md", "c.ts"].map(inFolder));
  const { ui, user, state } = await edit(DirectoryInput, [], { accept: ".ts" }, { onPickFiles });
  await user.keyboard("{Tab} ");
  expect(onPickFiles.mock.calls[0][0].directory).toBe(true);
  expect([state.value.map(({ name }) => name), ui.text()]).toEqual([
    ["a.ts", "c.ts"],
    ["It", "app (2 files)"],
  ]);
});

test("warns of a value that is no array, and still takes a file", async () => {
  const { ui, user, state } = await edit(FileInput, undefined);
  await user.drop("it", log);
  expect([state.value[0], ui.warnings]).toEqual([log, [expect.stringContaining("must be an array of files")]]);
});

test("the call form is true when the dialog has answered", async () => {
  const bind = { value: [] };
  const { user, seen } = await call(() => fileInput("It", bind), { onPickFiles: () => [log] });
  await user.keyboard("{Tab}{Enter}");
  expect([seen.count, bind.value[0]]).toEqual([1, log]);
});

test("lends its behaviour to another look", async () => {
  const { ui, user, state } = await edit((props) => <box {...fileInputBehavior(props).box} pad={40} />, []);
  await user.drop(ui.getByRole("button", { name: "It" }), photo);
  expect(state.value[0]).toBe(photo);
});
