import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve } from "../../package/vite-server.ts";
import { ROOT } from "../../support/package.ts";
import { Visitor } from "../visitor.ts";
import { PATIENCE_MS, until } from "./helpers.ts";

export function devServerTests(newPage) {
  test("npm start serves a playground that runs code and checks its types", async (context) => {
    const [, ...args] = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).scripts.start.split(" ");
    const url = await serve(
      ROOT,
      args.filter((arg) => arg !== "--open"),
      context,
    );
    const user = new Visitor(await newPage());
    context.onTestFinished(() => user.page.close());
    user.page.setDefaultTimeout(PATIENCE_MS);
    await user.page.goto(url);
    await user.preview.getByRole("button", { name: "Greet" }).waitFor();
    await user.run('export default () => <text size="big">Edited</text>;');
    await user.preview.getByText("Edited").waitFor();
    await until(() => user.page.locator(".cm-lintRange-error").allTextContents()).toEqual(["size"]);
    expect(await user.problem()).toBe("");
  });
}
