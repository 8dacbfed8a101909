import { render } from "imtsx/testing";
import { Themed } from "imtsx/widgets";
import { expect, onTestFinished } from "vitest";

/** Draws an example as the playground's narrowest preview does. The test fails if it gives a warning. */
export async function show(Example, options) {
  const view = () => (
    <Themed theme="light" grow expand>
      <Example />
    </Themed>
  );
  const ui = await render(view, { width: 360, ...options });
  onTestFinished(() => expect(ui.warnings).toEqual([]));
  return ui;
}

export const isDisabled = (element) => element.disabled === true || element.getAttribute("aria-disabled") === "true";

export async function retype(ui, field, keys) {
  await ui.user.clear(field);
  await ui.user.type(field, keys);
}
