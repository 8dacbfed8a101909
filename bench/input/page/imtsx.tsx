import { ref, type Children, type Component, type Tag } from "imtsx";
import { fontsource, mount, type MountOptions } from "imtsx/browser";
import { Button, Slider, TextInput } from "imtsx/widgets";
import { BAR, COLORS, FORM, TABLE, TABLE_BUTTONS } from "../geometry.ts";
import type { AppName } from "../setup.ts";
import { newChannels, TABLE_ACTIONS, type Channel, type Row } from "./data.ts";

const state = { rows: [] as readonly Row[], selected: 0, note: "", channels: [] as readonly Channel[] };

function TableRow({ row, isSelected }: { row: Row; isSelected: boolean }): Tag {
  return (
    <box
      row
      expand
      crossAlign="center"
      height={TABLE.rowHeight}
      pad={[0, TABLE.pad]}
      bg={isSelected ? COLORS.selected : undefined}
      hover={isSelected ? undefined : { bg: COLORS.hover }}
    >
      <text width={TABLE.idWidth}>{row.id}</text>
      <text width={TABLE.labelWidth} current={isSelected || undefined} onClick={() => (state.selected = row.id)}>
        {row.label}
      </text>
      <text width={TABLE.removeWidth} onClick={() => (state.rows = state.rows.filter((other) => other !== row))}>
        ×
      </text>
    </box>
  );
}

/** The values are props, so that a memo sees them change. */
function ChannelRow({ channel, name, level }: { channel: Channel; name: string; level: number }): Tag {
  const { id } = channel;
  return (
    <box row gap={FORM.gap} height={FORM.rowHeight} pad={FORM.pad}>
      <TextInput label={`Name ${id}`} width={FORM.width} value={name} onChange={(to) => (channel.name = to)} />
      <Slider label={`Level ${id}`} width={FORM.width} value={level} onChange={(to) => (channel.level = to)} />
    </box>
  );
}

function Page({ bar, children }: { bar: Children; children: Children }): Tag {
  return (
    <>
      <box row gap={BAR.pad} pad={BAR.pad} height={BAR.height}>
        {bar}
      </box>
      <box id="list" scroll grow expand>
        {children}
      </box>
    </>
  );
}

function barButton(name: string, onClick: () => unknown): Tag {
  return (
    <Button width={BAR.itemWidth} onClick={onClick}>
      {name}
    </Button>
  );
}

/** What is done to the components of the rows and of the table. */
type Wrap = <Props extends object>(component: Component<Props>) => Component<Props>;

function table(wrap: Wrap): Component {
  const Item = wrap(TableRow);
  // As React's note holds its own text, so that typing passes over the table.
  const Rows = wrap(({ rows, selected }: { rows: readonly Row[]; selected: number }) =>
    rows.map((row) => <Item key={row.id} row={row} isSelected={row.id === selected} />),
  );
  return () => {
    const buttons = TABLE_BUTTONS.map((name) => barButton(name, () => (state.rows = TABLE_ACTIONS[name](state.rows))));
    const note = <TextInput label="Note" hideLabel width={BAR.fieldWidth} bind={ref(state, "note")} />;
    return (
      <Page bar={[buttons, note]}>
        <Rows rows={state.rows} selected={state.selected} />
      </Page>
    );
  };
}

function form(wrap: Wrap): Component {
  const Item = wrap(ChannelRow);
  return () => {
    const open = barButton("Open", () => (state.channels = newChannels()));
    return (
      <Page bar={[open, barButton("Close", () => (state.channels = []))]}>
        {state.channels.map((channel) => (
          <Item key={channel.id} channel={channel} name={channel.name} level={channel.level} />
        ))}
      </Page>
    );
  };
}

export interface ImtsxVariant extends Pick<MountOptions, "renderer"> {
  wrap?: Wrap;
  /** The other contenders show each change at once, so easing is off unless this is set. */
  eases?: boolean;
}

/** `font` is undefined for the default one. `onRun` is called on each run of the view. */
export async function startImtsx(
  app: AppName,
  font: { family: string; css: string } | undefined,
  { wrap = (component) => component, eases = false, renderer }: ImtsxVariant,
  onRun: () => void,
): Promise<void> {
  const Content = (app === "table" ? table : form)(wrap);
  const view = (): Tag => {
    onRun();
    return (
      <box grow expand font={font?.family} color={COLORS.text} animate={eases ? undefined : false}>
        <Content />
      </box>
    );
  };
  const onWarning = (message: string): void => reportError(new Error(message));
  const mounted = await mount(view, document.body, { fonts: font && fontsource(font.css), renderer, onWarning });
  await mounted.settle();
}
