import { imeDriver } from "../../support/devtools-input.ts";

/** What the tests of keys and of typing share. */
export function formHelpers(fixture) {
  const { run, click } = fixture;
  const press = async (...keys) => {
    for (const key of keys) await fixture.page.keyboard.press(key);
  };
  const type = (text) => fixture.page.keyboard.type(text);
  const ime = () => imeDriver(fixture.devtools);
  const value = () => run(() => form.first);
  const focused = () => run(() => document.activeElement.dataset.testid ?? document.activeElement.title);

  /** Two fields and a button, between two of the page's own inputs. The first field has the focus. */
  const startForm = async (first = "", widget = "TextInput") => {
    await run(
      async ([first, widget]) => {
        const { Button, PasswordInput, ref } = imtsx;
        window.form = { first, secret: "" };
        add("input").title = "before";
        await start(() =>
          h(
            "box",
            { pad: 10, gap: 4 },
            h(imtsx[widget], {
              id: "first",
              label: "First",
              bind: ref(form, "first"),
              onSubmit: () => log.push("submit"),
            }),
            h(PasswordInput, { id: "secret", label: "Secret", bind: ref(form, "secret") }),
            h(Button, { id: "copy", onClick: () => imtsx.writeClipboard("copied") }, "Copy"),
          ),
        );
        add("input").title = "after";
      },
      [first, widget],
    );
    await click("first");
    await press("End");
  };

  return { press, type, ime, value, focused, startForm };
}
