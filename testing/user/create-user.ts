import type { Box } from "../../core/tree/box.ts";
import type { UserFile } from "../../core/contracts/events.ts";
import type { TestApp } from "../test-app.ts";
import { aimAt, boxOf } from "./aim.ts";
import { parseKeys } from "./key-syntax.ts";
import { Keyboard } from "./keyboard.ts";
import { Mouse } from "./mouse.ts";
import type { Target, User } from "./user.ts";

export function createUser(app: TestApp): User {
  const keyboard = new Keyboard(app);
  const mouse = new Mouse(app, keyboard);
  const { focus } = app.runtime;

  const action =
    <Args extends unknown[], Result>(steps: (...args: Args) => Result) =>
    async (...args: Args): Promise<Result> => {
      // The test may have changed what the view shows since the last frame.
      app.frame();
      const result = steps(...args);
      await app.comeToRest();
      return result;
    };

  /** Gives the box that has the focus afterwards, if the target is it or holds it. */
  const enter = (target: Target, verb: string): Box | undefined => {
    const box = boxOf(app, target);
    const point = aimAt(app, target, { verb });
    if (!box || box !== focus.box) mouse.click(point, undefined, 1);
    return !box || box.contains(focus.box) ? focus.box : undefined;
  };

  const askForSelection = (type: "copy" | "cut"): string => {
    app.dispatch({ type });
    return app.clipboard;
  };

  return {
    click: action((target, options) => mouse.click(target, options, 1)),
    dblClick: action((target, options) => mouse.click(target, options, 2)),
    tripleClick: action((target, options) => mouse.click(target, options, 3)),
    rightClick: action((target, options) => mouse.click(target, { ...options, button: 2 }, 1)),
    hover: action((target, options) => void mouse.moveTo(target, "hover over", options)),
    unhover: action(() => app.dispatch({ type: "pointerleave" })),
    pointerDown: action((target, options) => {
      mouse.moveTo(target, "press", options);
      mouse.down(options);
    }),
    pointerUp: action((target, options) => {
      if (target !== undefined) mouse.moveTo(target, "release over", options);
      mouse.up(options);
    }),
    drag: action((from, to, options) => mouse.drag(from, to, options)),
    wheel: action((target, options) => mouse.wheel(target, options)),
    drop: action((target, files) => {
      app.dispatch({ type: "drop", ...mouse.moveTo(target, "drop on"), files: ([] as UserFile[]).concat(files) });
    }),

    type: action((target, keys) => {
      parseKeys(keys, false);
      if (boxOf(app, target)?.isDisabled) return;
      const box = enter(target, "type into");
      const field = box?.style.semantics?.field;
      const end = field?.value.length ?? 0;
      if (field && (field.anchor !== end || field.caret !== end)) {
        app.dispatch({ type: "edit", target: box.serial, anchor: end, caret: end });
      }
      keyboard.press(keys);
    }),
    clear: action((target) => {
      const { field, readOnly } = enter(target, "clear")?.style.semantics ?? {};
      if (!field || readOnly) throw new Error("Can't clear this: it is not a field, or it is disabled or read-only.");
      keyboard.press("{Mod>}a{/Mod}{Backspace}");
    }),
    keyboard: action((keys) => keyboard.press(keys)),
    tab: action((options) => keyboard.press(options?.shift ? "{Shift>}{Tab}{/Shift}" : "{Tab}")),
    copy: action(() => askForSelection("copy")),
    cut: action(() => askForSelection("cut")),
    paste: action((text) => app.dispatch({ type: "paste", text: text ?? app.clipboard })),
  };
}
