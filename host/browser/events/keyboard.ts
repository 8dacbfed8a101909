import { isTyping } from "../../../core/input/keys.ts";
import { modifiersOf, type Bridge } from "./bridge.ts";

export function listenToKeyboard(bridge: Bridge): void {
  const { stage, cleanup } = bridge;
  stage.element.tabIndex = 0;
  cleanup.listen(stage.element, "keydown", (event) => {
    const press = { key: event.key, code: event.code, repeat: event.repeat, ...modifiersOf(event) };
    if (bridge.dispatch({ type: "keydown", ...press })) event.preventDefault();
    else if (isTyping(press)) bridge.dispatch({ type: "text", text: press.key });
  });
  cleanup.listen(stage.element, "keyup", (event) => {
    bridge.dispatch({ type: "keyup", key: event.key, code: event.code, ...modifiersOf(event) });
  });
}
