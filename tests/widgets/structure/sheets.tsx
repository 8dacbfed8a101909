import { ref } from "imtsx";
import {
  Button,
  Collapsible,
  DragSource,
  dragType,
  DropTarget,
  Plot,
  ReorderList,
  Splitter,
  Tabs,
  Toggle,
  Tree,
  useTheme,
  Window,
} from "imtsx/widgets";
import { File, Folder, FolderOpen, Settings } from "lucide";

const file = (name, children) => ({ name, children });
const files = [
  file("src", [
    file("widgets", [file("tree.tsx"), file("a-rather-long-name-that-is-cut.tsx")]),
    file("index.ts"),
    file("locked.ts"),
  ]),
  file("docs", [file("tree.md")]),
  file("README.md"),
];
const wave = (count, phase) => Array.from({ length: count }, (_, at) => 60 + 35 * Math.sin(at / 4 + phase) + at);
const noise = Float32Array.from(
  { length: 200_000 },
  (_, at) => Math.sin(at / 16_000) + ((at * 7919) % 101) / 300 + (at === 150_000 ? 2 : 0),
);
const cards = dragType("card");
const state = { steps: ["Fetch", "Build", "Test", "Deploy"], wrap: true };
const nothing = () => {};

function Card({ name, ...rest }) {
  const { surface, border } = useTheme();
  return (
    <DragSource
      type={cards}
      item={name}
      label={name}
      expand
      pad={[6, 10]}
      bg={surface}
      border={1}
      borderColor={border}
      {...rest}
    >
      {name}
    </DragSource>
  );
}

function Lane({ label, children, ...rest }) {
  return (
    <DropTarget
      type={cards}
      label={label}
      onDrop={nothing}
      grow
      basis={0}
      expand
      pad={6}
      gap={4}
      bg={useTheme().hoverTint}
      {...rest}
    >
      <text size={12} weight="semibold" pad={[2, 4]}>
        {label}
      </text>
      {children}
    </DropTarget>
  );
}

/** Every widget in each of its states. */
export const sheets = {
  sections: () => (
    <>
      <Tabs
        id="tabs"
        label="Settings"
        pad={[8, 0]}
        options={[
          { value: "a", label: "General", icon: Settings },
          "Network",
          "Keys",
          { value: "d", label: "Labs", disabled: true },
        ]}
      >
        {() => "The panel of the first tab"}
      </Tabs>
      <Tabs
        label="Files"
        options={["main.ts", "tree.tsx", "plot.tsx", "tabs.tsx", "window.tsx", "index.ts"]}
        defaultValue="plot.tsx"
        onClose={nothing}
      />
      <Tabs label="Off" options={["One", "Two"]} disabled />
      <box expand>
        <Collapsible label="Open" defaultValue={true}>
          <Toggle label="Wrap" bind={ref(state, "wrap")} />
        </Collapsible>
        <Collapsible id="hover" label="Closed" icon={Settings} />
        <Collapsible label="Disabled" disabled />
      </box>
    </>
  ),
  panes: () => (
    <Splitter id="hover" label="Files" defaultValue={0.55}>
      <box expand grow pad={6}>
        <Tree
          id="tabs"
          label="Files"
          nodes={files}
          labelOf={({ name }) => name}
          keyOf={({ name }) => name}
          childrenOf={({ children }) => children}
          iconOf={({ children }, isOpen) => (children ? (isOpen ? FolderOpen : Folder) : File)}
          isNodeDisabled={({ name }) => name === "locked.ts"}
          defaultOpen={["src", "widgets"]}
          multiple
          value={[files[0].children[1], files[2]]}
          grow
        />
      </box>
      <Splitter label="Editor" stacked>
        <text pad={10}>Editor</text>
        <text pad={10}>Output</text>
      </Splitter>
    </Splitter>
  ),
  windows: () => (
    <>
      <Window
        title="Behind, with a title that is too long"
        defaultValue={{ width: 220, height: 120 }}
        onClose={nothing}
      >
        A window scrolls when its content is longer than it is high, as this text is, since it goes on for several
        lines.
      </Window>
      <Window id="tabs" title="Tools" defaultValue={{ x: 170, y: 100, width: 200 }} onClose={nothing}>
        <Toggle label="Wrap" bind={ref(state, "wrap")} />
        <Button id="hover">Apply</Button>
      </Window>
    </>
  ),
  plots: () => (
    <>
      <Plot
        id="hover"
        label="Latency"
        yLabel="ms"
        xLabel="Minute"
        height={200}
        series={[
          { label: "Median", values: wave(41, 0) },
          { label: "Worst", values: wave(41, 2).map((value, at) => ([8, 9, 11, 12].includes(at) ? NaN : value + 40)) },
        ]}
      />
      <Plot
        label="Profit"
        type="bar"
        height={160}
        x={["Q1", "Q2", "Q3", "Q4"]}
        series={[
          { label: "North", values: [12e3, 19e3, -8e3, 24e3] },
          { label: "South", values: [8e3, 11e3, 5e3, 15e3] },
          { label: "Goal", values: [14e3, 16e3, 18e3, 20e3], type: "line" },
        ]}
      />
      <Plot label="Signal" height={130} series={[{ label: "Volts", values: noise }]} />
      <box row expand gap={12}>
        <Plot
          label="Constant, disabled"
          grow
          basis={0}
          height={110}
          disabled
          series={[{ label: "Level", values: [5, 5, 5] }]}
        />
        <Plot label="Empty" grow basis={0} height={110} series={[]} />
      </box>
    </>
  ),
  dragging: () => (
    <>
      <box row expand gap={8} height={110}>
        <Lane label="To do">
          <Card id="card" name="Write docs" />
          <Card name="Locked" disabled />
        </Lane>
        <Lane id="lane" label="Doing" />
        <Lane label="Done">
          <Card name="Ship" />
        </Lane>
      </box>
      <ReorderList id="steps" label="Steps" value={state.steps} />
    </>
  ),
};
