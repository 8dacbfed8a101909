import { within } from "imtsx/testing";
import { describe, expect, test } from "vitest";
import LogExplorer from "../../../playground/examples/log-explorer.tsx";
import { retype, show } from "./preview.tsx";

const LINES = [
  "09:00:01 INFO café opened (door 1)",
  "09:00:02 [warn] the oven is slow",
  "09:00:03 ERROR oven timeout after 30 s",
  "    at bake (oven.ts:12)",
  "09:00:04 level=debug no error here",
  "a line of no level",
];
const TEXT = `${LINES.join("\n")}\n`;

async function explorer(content, options) {
  const ui = await show(LogExplorer, { height: 440, ...options });
  const status = () => ui.getByRole("status").textContent;
  const done = () => ui.waitFor(() => expect(ui.queryByLabelText("Working")).toBeNull(), { timeout: 50_000 });
  const drop = async (bytes) => {
    await ui.user.drop({ x: 180, y: 250 }, new File([bytes], "bakery.log"));
    await done();
  };
  const filter = async (text) => {
    await retype(ui, ui.getByRole("textbox", { name: "Filter" }), text);
    await done();
  };
  const click = async (role, name) => {
    await ui.user.click(ui.getByRole(role, { name }));
    await done();
  };
  const rows = () => ui.getAllByRole("gridcell").map((cell) => cell.textContent);
  const counts = () => ["Error", "Warning", "Info", "Debug", "Other"].map((id) => ui.getByTestId(id).textContent);
  if (content !== undefined) await drop(content);
  return { ui, status, done, drop, filter, click, rows, counts };
}

test("opens a picked file, and keeps it when the dialog is cancelled", async () => {
  const answers = [[new File([TEXT], "bakery.log")], []];
  const { ui, click, rows, counts } = await explorer(undefined, { onPickFiles: () => answers.shift() });
  await click("button", "Open");
  await ui.findByText("6 of 6 lines");
  await click("button", "Open");
  ui.getByText("bakery.log");
  expect(rows()).toEqual(LINES);
  expect(counts()).toEqual(["2", "1", "1", "1", "1"]);
});

test("filters by text and level, marks the matches and shows the selected line", async () => {
  const { ui, status, filter, click, rows, counts } = await explorer(TEXT);
  await filter("(DOOR");
  expect(rows()).toEqual([LINES[0]]);
  await filter("oven");
  await click("checkbox", "Warning");
  expect([status(), rows(), counts()]).toEqual(["2 of 6 lines", LINES.slice(2, 4), ["2", "1", "0", "0", "0"]]);
  await click("checkbox", "Warning");
  await click("rowheader", "3");
  const detail = within(ui.getByRole("region", { name: "Detail" }));
  detail.getByText("Line 3 · Error · 38 characters");
  detail.getByText("oven");
  await expect(ui).toMatchScreenshot("log-explorer");
  await filter("fridge");
  expect(rows()).toEqual(["No line matches"]);
});

test("filters by a regular expression, and says what is wrong with a bad one", async () => {
  const { ui, filter, click, rows } = await explorer(TEXT);
  await click("button", "Regular expression");
  await filter("(slow|\\d+ s)$");
  expect(rows()).toEqual(LINES.slice(1, 3));
  await filter("x*");
  expect(rows()).toEqual(LINES);
  await filter("(slow");
  ui.getByText("Not a regular expression: Unterminated group");
});

describe("reads the same lines", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.for([
    ["with a byte order mark", `\ufeff${TEXT}`],
    ["in UTF-16LE", utf16(`\ufeff${TEXT}`)],
    ["in UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
    ["in UTF-16LE without a mark", utf16(TEXT)],
    ["in UTF-16BE without a mark", utf16(TEXT).swap16()],
    ["in Windows-1252", Buffer.from(TEXT, "latin1")],
    ["with CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["with CR", TEXT.replaceAll("\n", "\r")],
    ["without a last line break", TEXT.trimEnd()],
    ["after the zero bytes of a rotation", `${"\0".repeat(2000)}${TEXT}`],
    ["with a zero byte in a line", TEXT.replace("oven is", "oven\0 is")],
    ["with a terminal's colours", TEXT.replace("ERROR", "\x1b[1;31mERROR\x1b[0m")],
  ])("%s", async ([, bytes]) => {
    const { rows, counts } = await explorer(bytes);
    expect([rows(), counts()]).toEqual([LINES, ["2", "1", "1", "1", "1"]]);
  });
});

test("shows the encoding that it guessed, and takes another", async () => {
  const { ui, click, rows } = await explorer(Uint8Array.of(0xf1, 0xe1, 0xee, 0xe9, 0x0a));
  expect(ui.getByRole("combobox", { name: "Encoding" }).textContent).toContain("Windows-1252");
  await click("combobox", "Encoding");
  await click("option", "Windows-1251");
  expect(rows()).toEqual(["сбой"]);
});

test("keeps a CRLF and a letter whole where the file's chunks meet", async () => {
  const { status, filter } = await explorer(`${"a".repeat(249_999)}\r\n${"b".repeat(249_998)}é\r\n`);
  await filter("bé");
  expect(status()).toBe("1 of 2 lines");
});

test("finds text far into a very long line, and says how far a regular expression looks", async () => {
  const { ui, status, filter, click, rows } = await explorer(`${"x".repeat(2_000_000)}needle${"y".repeat(1000)}`);
  await filter("needle");
  expect(rows()[0]).toMatch(/^…x{20}needley+…$/);
  await click("rowheader", "1");
  ui.getByText("Line 1 · Other · 2,001,006 characters");
  await click("button", "Regular expression");
  expect(status()).toBe("0 of 1 lines, searched up to character 10,000");
});

test("says so when a file is empty or not text, and goes on to the next", async () => {
  const { ui, drop, rows } = await explorer("");
  expect(rows()).toEqual(["No lines"]);
  await drop(ui.png());
  expect(ui.getByRole("alert").textContent).toBe("Can't read bakery.log. It is not a text file.");
  await drop(TEXT);
  expect(rows()).toEqual(LINES);
});

test("filters the 1,000,000 sample lines over several frames", async () => {
  const { ui, status, done, click, rows, counts } = await explorer(undefined, { finishAnimations: false });
  await click("button", "Sample");
  expect(status()).toBe("1,000,000 of 1,000,000 lines");
  const [errors] = counts();

  await ui.user.click(ui.getByRole("textbox", { name: "Filter" }));
  ui.send({ type: "text", text: "gateway" });
  ui.frame();
  ui.getByLabelText("Working");
  await done();
  expect([status(), counts()]).toEqual([`${errors} of 1,000,000 lines`, [errors, "0", "0", "0", "0"]]);
  expect(rows()[0]).toMatch(/ERROR payment \d+ failed: gateway timeout$/);
});
