import { ref, type CrossAlign, type MainAlign } from "imtsx";
import {
  Checkbox,
  Form,
  Labelled,
  Select,
  Slider,
  useTheme,
} from "imtsx/widgets";

const MAIN: MainAlign[] = [
  "start",
  "center",
  "end",
  "between",
  "around",
  "evenly",
];
const CROSS: CrossAlign[] = ["start", "center", "end", "stretch", "baseline"];

// Props are a plain object, so the controls edit the very one that is spread on the box below.
const flow = {
  row: true,
  wrap: false,
  gap: 8,
  mainAlign: "start" as MainAlign,
  crossAlign: "center" as CrossAlign,
};
const items = { count: 4, secondGrows: false };

export default function Layout() {
  const theme = useTheme();
  return (
    <box grow expand scroll="y" pad={20} gap={16}>
      <box
        {...flow}
        grow
        expand
        minHeight={200}
        clip
        pad={12}
        bg={theme.hoverTint}
        radius={10}
      >
        {Array.from({ length: items.count }, (_, index) => (
          <box
            id={`item ${index + 1}`}
            grow={index === 1 && items.secondGrows}
            pad={[6 + (index % 3) * 8, 20]}
            mainAlign="center"
            crossAlign="center"
            bg={[215 + index * 22, 65, 45, 1]}
            color="white"
            weight="semibold"
            radius={6}
          >
            {index + 1}
          </box>
        ))}
      </box>
      <Form width="100%" maxWidth={420} gap={8}>
        <Select
          label="mainAlign"
          options={MAIN}
          bind={ref(flow, "mainAlign")}
        />
        <Select
          label="crossAlign"
          options={CROSS}
          bind={ref(flow, "crossAlign")}
        />
        <Slider label="gap" bind={ref(flow, "gap")} max={32} />
        <Slider label="Boxes" bind={ref(items, "count")} min={2} max={12} />
        <Labelled label="">
          <box row wrap gap={[4, 16]}>
            <Checkbox label="row" bind={ref(flow, "row")} />
            <Checkbox label="wrap" bind={ref(flow, "wrap")} />
            <Checkbox label="grow on 2" bind={ref(items, "secondGrows")} />
          </box>
        </Labelled>
      </Form>
    </box>
  );
}
