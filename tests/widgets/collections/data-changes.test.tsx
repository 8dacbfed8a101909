import fc from "fast-check";
import { render } from "imtsx/testing";
import { Combobox, ListBox, Menu, MenuItem, menuItem, ReorderList, Select, Table, Tree } from "imtsx/widgets";
import { expect, test } from "vitest";
import { active, focused, nodes } from "../../support/semantics.ts";

const nameOf = ({ name }) => name;
// Each item is an option whose value is the item itself.
const optionsOf = ({ items }) => items;
function makeItem(id) {
  const item = { id, name: `n${id}`, label: `n${id}` };
  return Object.assign(item, { value: item });
}

function table(props) {
  const columns = (model) => [
    {
      title: "Name",
      value: nameOf,
      sortable: true,
      onEdit: (row, text) => model.acted.push(text === "xyz" ? row.name : text),
    },
  ];
  return {
    view: (model) => <Table label="It" rows={model.items} columns={columns(model)} grow autoFocus {...props} />,
    moves: ["{ArrowDown}", "{PageDown}", "{ArrowDown}{ArrowDown}{ArrowUp}", "{PageDown}{PageDown}"],
  };
}

function menu(item) {
  return {
    view: (model) => (
      <Menu label="It" autoFocus>
        {() => model.items.map(({ name }) => item(name, () => model.acted.push(name)))}
      </Menu>
    ),
    open: "{Enter}",
    close: "{Escape}",
    current: focused,
    act: "{Enter}",
    isShort: true,
  };
}

function tree(props) {
  // Every other item is in a folder, which a change may close.
  const nodesOf = ({ items }) => [
    { name: "folder", children: items.filter(({ id }) => id % 2) },
    ...items.filter(({ id }) => id % 2 === 0),
  ];
  return (model) => (
    <Tree
      label="It"
      nodes={nodesOf(model)}
      labelOf={nameOf}
      keyOf={nameOf}
      childrenOf={(node) => node.children}
      open={model.open}
      grow
      autoFocus
      {...props(model)}
    />
  );
}

/** `current` names the item that keys are on, and the view adds to `acted` the name of each item that `act` reaches. */
const WIDGETS = {
  ListBox: {
    view: (model) => (
      <ListBox
        label="It"
        options={optionsOf(model)}
        bind={model.chosen}
        onActivate={({ name }) => model.acted.push(name)}
        autoFocus
      />
    ),
    act: "{Enter}",
  },
  "ListBox with multiple": {
    view: (model) => (
      <ListBox
        label="It"
        multiple
        options={optionsOf(model)}
        value={[]}
        onChange={(all) => model.acted.push(...all.map(nameOf))}
        autoFocus
      />
    ),
    act: " ",
  },
  Select: {
    view: (model) => (
      <Select
        label="It"
        options={optionsOf(model)}
        value={undefined}
        onChange={({ name }) => model.acted.push(name)}
        autoFocus
      />
    ),
    open: "{Enter}",
    act: "{Enter}",
  },
  Combobox: {
    view: (model) => (
      <Combobox
        label="It"
        options={optionsOf(model)}
        value={undefined}
        onChange={({ name }) => model.acted.push(name)}
        autoFocus
      />
    ),
    open: "n",
    moves: ["{ArrowDown}", "{ArrowUp}", "{PageDown}"],
    act: "{Enter}",
  },
  "Menu with keys": menu((name, onClick) => <MenuItem key={name} label={name} onClick={onClick} />),
  "Menu without keys": menu((name, onClick) => <MenuItem label={name} onClick={onClick} />),
  "Menu of calls": menu((name, onClick) => void (menuItem(name) && onClick())),
  Tree: {
    view: tree((model) => ({ onActivate: ({ name }) => model.acted.push(name) })),
    act: "{Enter}",
    hasFolder: true,
  },
  "Tree with multiple": {
    view: tree((model) => ({ multiple: true, value: [], onChange: (all) => model.acted.push(...all.map(nameOf)) })),
    act: " ",
    hasFolder: true,
  },
  "Table before an edit": { ...table({ keyOf: nameOf }), act: "xyz{Enter}" },
  "Table in an edit": { ...table({ keyOf: nameOf }), begin: "x", act: "yz{Enter}" },
  "Table that is sorted": {
    ...table({ keyOf: nameOf, sort: { value: { column: "Name", direction: "descending" } } }),
    begin: "x",
    act: "yz{Enter}",
  },
  "Table without keyOf": { ...table({}), begin: "x", act: "yz{Enter}" },
  ReorderList: {
    view: (model) => (
      <ReorderList
        label="It"
        value={model.items}
        labelOf={nameOf}
        height={200}
        onChange={(next) => {
          // The item that moved is the one without which nothing has changed.
          const without = (list, item) =>
            list
              .filter((other) => other !== item)
              .map(nameOf)
              .join();
          const moved = next.filter((item) => without(next, item) === without(model.items, item)).map(nameOf);
          model.acted.push(moved.includes(model.target) ? model.target : moved[0]);
        }}
      />
    ),
    current: (ui) => focused(ui)?.replace("Move ", ""),
    moves: ["{ArrowDown}", "{ArrowUp}", "{PageDown}", "{Home}"],
    enter: async (ui) =>
      ui.user.click(ui.getAllByRole("button").find((handle) => handle.getBoundingClientRect().y >= 0)),
    begin: " ",
    act: "{End} ",
    isIdle: (model) => model.items.at(-1).name === model.target,
    isShort: true,
  },
};

const change = fc.record({
  kind: fc.constantFrom("insert", "remove", "removeCurrent", "reverse", "rotate", "flood", "closeFolder"),
  at: fc.nat(),
  isDrawn: fc.boolean(),
});
const round = fc.record({
  moves: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
  changes: fc.array(change, { minLength: 1, maxLength: 3 }),
});

/** One frame for each key, which is quicker than waiting for things to settle. */
function press(ui, keys) {
  for (const [letter, name] of keys.matchAll(/\{(\w+)\}|./g)) {
    const key = name ?? letter;
    const isInField = ui.runtime.focus.box?.style.semantics?.field !== undefined;
    ui.send({ type: "keydown", key }, ...(isInField && !name ? [{ type: "text", text: key }] : []), {
      type: "keyup",
      key,
    });
    ui.frame();
  }
}

function apply(model, { kind, at }, widget) {
  const { items } = model;
  const index = at % items.length;
  if (kind === "insert") model.items = items.toSpliced(index, 0, ...model.make(1));
  else if (kind === "flood")
    model.items = [
      ...model.make(widget.isShort || items.length > 100 ? 2 : 4500),
      ...items,
      ...model.make(widget.isShort || items.length > 100 ? 1 : 4500),
    ];
  else if (kind === "reverse") model.items = items.toReversed();
  else if (kind === "rotate") model.items = [...items.slice(index), ...items.slice(0, index)];
  else if (kind === "closeFolder") model.open.clear();
  else if (items.length > 4)
    model.items = items.filter(({ name }, place) => (kind === "remove" ? place !== index : name !== model.target));
}

test.each(Object.keys(WIDGETS))(
  "%s: data changes between keys never move an action to another key",
  { timeout: 60_000 },
  async (name) => {
    const widget = WIDGETS[name];
    const { moves = ["{ArrowDown}", "{ArrowUp}", "{PageDown}", "{End}"], current = active } = widget;
    const seen = { kept: 0, gone: 0 };
    for (const rounds of fc.sample(fc.array(round, { minLength: 8, maxLength: 8 }), { seed: 12, numRuns: 2 })) {
      let serial = 0;
      const make = (count) => Array.from({ length: count }, () => makeItem(serial++));
      const model = { make, items: make(9), acted: [], chosen: { value: undefined }, open: new Set() };
      const ui = await render(() => widget.view(model), { width: 140, height: 200 });
      for (const round of rounds) {
        model.open.add("folder");
        await widget.enter?.(ui);
        press(ui, (widget.open ?? "") + round.moves.map((pick) => moves[pick % moves.length]).join(""));
        model.target = current(ui);
        expect(model.target).toMatch(/^(n\d+|folder)$/);
        if (widget.begin) press(ui, widget.begin);
        model.acted = [];
        for (const change of round.changes) {
          apply(model, change, widget);
          if (change.isDrawn) ui.frame();
        }
        const item = model.items.find(({ name }) => name === model.target);
        const isHidden = widget.hasFolder && item?.id % 2 === 1 && model.open.size === 0;
        const isThere = (item !== undefined || model.target === "folder") && !isHidden;
        press(ui, widget.act);
        expect(model.acted, JSON.stringify(round)).toEqual(isThere && !widget.isIdle?.(model) ? [model.target] : []);
        seen[isThere ? "kept" : "gone"]++;
        if (nodes(ui, "menu").length > 0) press(ui, widget.close);
      }
      ui.dispose();
    }
    expect(Math.min(seen.kept, seen.gone)).toBeGreaterThan(1);
  },
);
