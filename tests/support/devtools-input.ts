/** What Windows and Android put in `keyCode` for a key that an IME uses. */
const IME_KEY_CODE = 229;

/** Drives Chromium's real composition machinery, as a system IME does. `devtools` is a DevTools protocol session. */
export function imeDriver(devtools) {
  /** Does `action` between the down and the up of a key that the IME keeps for itself. */
  const withKey = async (key, action) => {
    const event = { key, windowsVirtualKeyCode: IME_KEY_CODE };
    await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", ...event });
    await action?.();
    await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", ...event });
  };
  return {
    withKey,
    /** Shows `text` as the composition. `replace` is a range of the field's text to take into it. */
    compose: (text, { key = "Process", caret = text.length, replace } = {}) =>
      withKey(key, () =>
        devtools.send("Input.imeSetComposition", {
          text,
          selectionStart: caret,
          selectionEnd: caret,
          ...(replace && { replacementStart: replace[0], replacementEnd: replace[1] }),
        }),
      ),
    commit: (text, { key = "Process" } = {}) => withKey(key, () => devtools.send("Input.insertText", { text })),
  };
}

/** Draws a real finger across the page, and lifts it at rest so that nothing glides on. */
export async function swipe(devtools, [x, y], [dx, dy], steps = 6) {
  const touch = (type, touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", [{ x, y }]);
  for (let step = 1; step <= steps; step++)
    await touch("touchMove", [{ x: x + (dx * step) / steps, y: y + (dy * step) / steps }]);
  await new Promise((resolve) => setTimeout(resolve, 150));
  await touch("touchEnd", []);
}
