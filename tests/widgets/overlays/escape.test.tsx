import { expect, test } from "vitest";
import { render } from "imtsx/testing";
import { Button, Popup } from "imtsx/widgets";

/** Popups that are drawn in the order a, b, c, whichever order they open in. */
async function openInTurn(order) {
  const open = new Set();
  const ui = await render(() => (
    <box>
      <Button>Outside</Button>
      {["a", "b", "c"].map(
        (name, index) =>
          open.has(name) && (
            <Popup key={name} label={name} anchor={{ x: 100 * index, y: 80 }} onClose={() => open.delete(name)}>
              <Button>{`In ${name}`}</Button>
            </Popup>
          ),
      )}
    </box>
  ));
  await ui.user.click(ui.getByText("Outside"));
  for (const name of order) {
    open.add(name);
    ui.frame();
  }
  return { ui, open };
}

const places = {
  outside: (ui) => ui.getByRole("button", { name: "Outside" }).focus(),
  "in the lowest": (ui, lowest) => ui.getByRole("button", { name: `In ${lowest}` }).focus(),
};

test.each(["abc", "cba", "bca"].flatMap((order) => Object.keys(places).map((place) => [order, place])))(
  "of popups that opened in the order %s, with the focus %s, each Escape closes the topmost alone",
  async (order, place) => {
    const { ui, open } = await openInTurn(order);
    places[place](ui, order[0]);
    for (const left of [2, 1, 0]) {
      await ui.user.keyboard("{Escape}");
      expect([...open].join("")).toBe(order.slice(0, left));
    }
  },
);
