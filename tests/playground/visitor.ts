import { readFileSync } from "node:fs";
import { decode } from "fast-png";
import type { Page } from "playwright-core";

/** Somebody who uses the playground in a page. */
export class Visitor {
  page: Page;

  constructor(page?) {
    this.page = page;
  }

  get preview() {
    return this.page.frameLocator("iframe");
  }

  get editor() {
    return this.page.getByRole("textbox", { name: "Code" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Waits until the code has run or failed. */
  ready() {
    return this.page.locator("#preview[data-state=ready]").waitFor({ state: "attached" });
  }

  /** Pastes over the code, and does not wait. */
  async write(code) {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.editor.evaluate((editor, code) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", code);
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, code);
  }

  /** Replaces the code, and waits for it to run. */
  async run(code) {
    await this.write(code);
    await this.ready();
  }

  /** Opens an address as a link would, without loading the page again. */
  follow(fragment) {
    return this.page.evaluate((fragment) => (location.hash = fragment), fragment);
  }

  async code() {
    return (await this.editor.locator(".cm-line").allTextContents()).join("\n");
  }

  problem() {
    return this.page.locator("#problem").textContent();
  }

  notice() {
    return this.page.locator("#notices").textContent();
  }

  logs() {
    return this.page.locator("#console-lines .text").allTextContents();
  }

  /** What is on screen at a point of the preview. */
  async pixel(x, y) {
    const box = await this.page.locator("#window").boundingBox();
    const clip = { x: box.x + x, y: box.y + y, width: 1, height: 1 };
    return [...decode(await this.page.screenshot({ clip })).data.subarray(0, 3)];
  }

  async download(buttonName) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(buttonName).click()]);
    return readFileSync(await download.path());
  }
}
