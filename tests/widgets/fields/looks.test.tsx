import { expect, test } from "vitest";
import { render } from "imtsx/testing";
import { NumberInput, PasswordInput, TextArea, TextInput, Themed } from "imtsx/widgets";

test.each([
  ["light", 1],
  ["dark", 2],
])("the states of fields in the %s theme", async (theme, scale) => {
  const ui = await render(
    <Themed theme={theme} grow expand pad={8} gap={6} crossAlign="stretch">
      <TextInput label="Empty" value="" placeholder="A placeholder that is too long to fit" />
      <TextInput label="Invalid" value="ada.example" invalid="An address needs an @" />
      <TextInput label="Fixed" value="Read-only" readOnly />
      <PasswordInput label="Disabled" value="secret" disabled />
      <NumberInput label="Number" value={1.5} decimals={2} textAlign="end" />
      <TextArea label="Notes" value={"Selected text that wraps at the edge\nand\nscrolls"} autoFocus />
    </Themed>,
    { width: 240, height: 296, scale },
  );
  await ui.user.keyboard("{ArrowRight>3/}{Shift>}{ArrowDown>2/}{/Shift}");
  await expect(ui).toMatchScreenshot(theme);
});
