import { describe, expect, test } from "vitest";
import { until } from "./helpers.ts";

export function languageTests(user) {
  describe("the editor", () => {
    test("a type error is marked and counted, and does not stop the run; a name has its docs", async () => {
      await user.run(
        'import { Button } from "imtsx/widgets";\nexport default () => <Button variant="loud">Go</Button>;',
      );
      await user.preview.getByRole("button", { name: "Go" }).waitFor();
      await until(() => user.page.locator(".cm-lintRange-error").allTextContents()).toEqual(["variant"]);
      await user.editor.getByText("Button", { exact: true }).nth(1).hover();
      await until(() => user.page.locator(".description").textContent()).toMatch(/ButtonProps.*<Button/s);
      await user.button("1 problem").click();
      await user.page.getByText(`Type '"loud"' is not assignable`).waitFor();
    });

    test("props complete, and a component completes with its import", async () => {
      await user.write("export default () => <box crossAl");
      await user.page.keyboard.type("i");
      await user.page.getByRole("option", { name: "crossAlign" }).waitFor();
      await user.write("export default () => <PasswordInp");
      await user.page.keyboard.type("u");
      await user.page.getByRole("option", { name: /^PasswordInput ?imtsx\/widgets/ }).click();
      expect(await user.code()).toBe(
        'import { PasswordInput } from "imtsx/widgets";\nexport default () => <PasswordInput',
      );
    });

    test("a call shows its signature while its arguments are typed", async () => {
      const parameter = () => user.page.locator(".description mark").allTextContents();
      await user.write('import { use } from "imtsx";\nuse');
      await user.page.keyboard.type("(");
      await until(parameter).toEqual([expect.stringMatching(/^key:/)]);
      await user.page.keyboard.type("1, ");
      await until(parameter).toEqual([expect.stringMatching(/^init:/)]);
      await user.page.keyboard.type(")");
      await until(parameter).toEqual([]);
    });

    test("Ctrl+S formats the code in one step of Undo, or says why it can't", async () => {
      await user.write("let  a=1");
      await user.page.keyboard.press("ControlOrMeta+s");
      await until(() => user.code()).toBe("let a = 1;\n");
      await user.page.keyboard.press("ControlOrMeta+z");
      expect(await user.code()).toBe("let  a=1");
      await user.write("let  a=");
      await user.button("Format").click();
      await until(() => user.notice()).toMatch(/^The code was not formatted\. .*\(1:\d\)$/);
      expect(await user.code()).toBe("let  a=");
    });
  });
}
