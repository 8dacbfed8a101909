import { ref, type BoxProps, type UserFile } from "imtsx";
import {
  Button,
  Calendar,
  Checkbox,
  Collapsible,
  ColorPicker,
  Combobox,
  ContextMenu,
  DatePicker,
  DebugPanel,
  DirectoryInput,
  DragSource,
  dragType,
  DragValue,
  DropTarget,
  english,
  FileInput,
  Form,
  french,
  german,
  Icon,
  Inspector,
  Labelled,
  Link,
  ListBox,
  Locale,
  Menu,
  MenuBar,
  MenuCheckbox,
  MenuItem,
  MenuRadioGroup,
  MenuSeparator,
  Modal,
  NumberInput,
  PasswordInput,
  Plot,
  Popup,
  ProgressBar,
  RadioGroup,
  RangeSlider,
  ReorderList,
  SegmentedControl,
  Select,
  Separator,
  Slider,
  spanish,
  Spinner,
  Splitter,
  Table,
  Tabs,
  TextArea,
  TextInput,
  Themed,
  Toggle,
  Tooltip,
  Tree,
  useTheme,
  useToast,
  VirtualList,
  Window,
  type NumberRange,
  type TableColumn,
} from "imtsx/widgets";
import { Bold, Copy, File, Folder, Italic, Monitor, Moon, Music, Save, Sun, Trash2 } from "lucide";

// All that the widgets edit is in ordinary objects.
const app = { theme: "system" as "system" | "light" | "dark", disabled: false, frameTimes: false, inspector: false };
const locale = { language: "English" as keyof typeof languages };
const open = { popup: false, modal: false, window: false };
const style = { bold: true, italic: false };
const account = { name: "Ada", email: "ada@example.com", password: "", notes: "" };
const order = { plan: "Team", billing: "Yearly", city: "Lisbon", day: "2030-04-27", gift: true, news: true };
const pen = { width: 12, tones: [20, 70] as NumberRange, angle: 45, copies: 3, color: "#e8590c" };
const upload = { files: [] as UserFile[], folder: [] as UserFile[], busy: false };
const lunch = { toppings: ["Basil", "Olives"] };
const playlist = { songs: ["Overture", "Nocturne", "Finale"] };

const themes = [
  { value: "system", label: "System", icon: Monitor },
  { value: "light", label: "Light", icon: Sun },
  { value: "dark", label: "Dark", icon: Moon },
] as const;

const languages = {
  English: { texts: english },
  Deutsch: { value: "de-DE", texts: german },
  Français: { value: "fr-FR", texts: french },
  Español: { value: "es-ES", texts: spanish },
};

const line: BoxProps = { row: true, wrap: true, crossAlign: "center", gap: 8 };

function Card({ title, disabled = app.disabled, children }: BoxProps & { title: string }) {
  const { surface, border, radius } = useTheme();
  const look = { bg: surface, border: 1, borderColor: border, radius: radius + 4 };
  return (
    <box
      {...look}
      id={title}
      disabled={disabled}
      basis={320}
      grow
      minWidth={0}
      expand
      pad={16}
      gap={12}
      crossAlign="stretch"
    >
      <text role="heading" level={2} size={15} weight="semibold">
        {title}
      </text>
      {children}
    </box>
  );
}

function Buttons() {
  const toast = useToast();
  return (
    <Card title="Buttons" disabled={false}>
      <box {...line}>
        <Button variant="primary" icon={Save} onClick={() => toast("Saved", { variant: "success" })}>
          Save
        </Button>
        <Button onClick={() => toast("Shared")}>Share</Button>
        <Button variant="ghost" onClick={() => toast("Skipped", { variant: "warning" })}>
          Skip
        </Button>
        <Button variant="danger" onClick={() => (open.modal = true)}>
          Delete
        </Button>
      </box>
      <box {...line}>
        <Button icon={Bold} label="Bold" pressed={style.bold} onClick={() => (style.bold = !style.bold)} />
        <Button icon={Italic} label="Italic" pressed={style.italic} onClick={() => (style.italic = !style.italic)} />
        <Separator vertical />
        <text weight={style.bold ? "bold" : "normal"} italic={style.italic}>
          Sample text
        </text>
      </box>
      <Separator />
      <text>
        A{" "}
        <Link href="https://example.com" newTab>
          link
        </Link>{" "}
        wraps with the words around it. Tab reaches every widget, and each has the keys of its kind.
      </text>
      <Toggle label="Disable the other cards" bind={ref(app, "disabled")} />
    </Card>
  );
}

function Fields() {
  const problem = !account.email.includes("@") && "An address needs an @";
  return (
    <Card title="Text">
      <Form>
        <TextInput label="Name" bind={ref(account, "name")} />
        <TextInput label="Email" bind={ref(account, "email")} invalid={problem} />
        <PasswordInput label="Password" bind={ref(account, "password")} />
        <TextArea label="Notes" bind={ref(account, "notes")} placeholder="Grows as you type" rows={2} maxRows={6} />
      </Form>
    </Card>
  );
}

function Numbers() {
  return (
    <Card title="Numbers and colours">
      <Form>
        <Slider label="Width" bind={ref(pen, "width")} min={1} max={32} format={(width) => `${width} px`} />
        <RangeSlider label="Tones" bind={ref(pen, "tones")} />
        <NumberInput label="Copies" bind={ref(pen, "copies")} min={1} max={99} decimals={0} />
        <DragValue label="Angle" bind={ref(pen, "angle")} format={(angle) => `${angle}°`} />
        <ColorPicker label="Ink" bind={ref(pen, "color")} alpha />
      </Form>
    </Card>
  );
}

const cities = ["Accra", "Bogotá", "Hanoi", "Lisbon", "Montréal", "Nairobi", "Osaka", "Zürich"];

function Choices() {
  return (
    <Card title="Choices">
      <Form>
        <Select label="Plan" options={["Free", "Team", "Company"]} bind={ref(order, "plan")} />
        <Combobox label="City" options={cities} bind={ref(order, "city")} />
        <SegmentedControl label="Billing" options={["Monthly", "Yearly"]} bind={ref(order, "billing")} />
        <RadioGroup
          label="Theme"
          row
          options={themes.map(({ value, label }) => ({ value, label }))}
          bind={ref(app, "theme")}
        />
        <Labelled label="">
          <Checkbox label="Wrap as a gift" bind={ref(order, "gift")} />
          <Toggle label="Send me news" bind={ref(order, "news")} />
        </Labelled>
      </Form>
    </Card>
  );
}

const Sales = () => (
  <Card title="Plot">
    <Plot
      label="Sales"
      hideLabel
      type="bar"
      x={["Jan", "Feb", "Mar", "Apr", "May", "Jun"]}
      series={[
        { label: "North", values: [120, 190, 160, 240, 210, 280] },
        { label: "South", values: [80, 110, 70, 150, 170, 190] },
        { label: "Goal", values: [140, 160, 180, 200, 220, 240], type: "line" },
      ]}
      grow
      minHeight={220}
    />
  </Card>
);

const parcels = Array.from({ length: 1000 }, (_, index) => ({
  number: 1001 + index,
  city: cities[(index * 5) % cities.length]!,
  kilos: ((index * 37) % 90) / 10 + 0.5,
}));

const columns: TableColumn<(typeof parcels)[number]>[] = [
  { title: "Parcel", value: (row) => row.number, sortable: true, width: 80 },
  { title: "To", value: (row) => row.city, sortable: true, onEdit: (row, city) => (row.city = city), minWidth: 80 },
  { title: "Kilos", value: (row) => row.kilos.toFixed(1), sortable: true, width: 72, align: "end" },
];

const Parcels = () => (
  <Card title="Table">
    <Table label="Parcels" rows={parcels} columns={columns} multiple height={226} grow />
  </Card>
);

type Entry = { name: string; entries?: Entry[] };

const source: Entry = { name: "src", entries: [{ name: "app.tsx" }, { name: "main.ts" }] };
const entries: Entry[] = [source, { name: "tests", entries: [{ name: "app.test.tsx" }] }, { name: "README.md" }];

const Panes = () => (
  <Card title="Tree, splitter and virtual list">
    <Splitter label="Width of the tree" defaultValue={0.55} minSize={80} height={200}>
      <Tree
        label="Project"
        nodes={entries}
        labelOf={(entry) => entry.name}
        childrenOf={(entry) => entry.entries}
        iconOf={(entry) => (entry.entries ? Folder : File)}
        defaultOpen={[source]}
        grow
        margin={[0, 8, 0, 0]}
      />
      <VirtualList label="A million lines" count={1_000_000} rowHeight={28} grow>
        {(index) => (
          <text noWrap pad={[4, 12]}>
            Line {index + 1}
          </text>
        )}
      </VirtualList>
    </Splitter>
  </Card>
);

const Sections = () => (
  <Card title="Tabs">
    <Tabs label="Lunch" options={["Toppings", "Questions"]}>
      {(tab) =>
        tab === "Toppings" ? (
          <ListBox
            label="Toppings"
            hideLabel
            multiple
            rows={4}
            expand
            bind={ref(lunch, "toppings")}
            options={["Basil", "Mushrooms", "Olives", "Onions", "Peppers", "Rocket"]}
          />
        ) : (
          <>
            <Collapsible label="When does it come?" defaultValue={true}>
              In half an hour.
            </Collapsible>
            <Collapsible label="Can I change my order?">Until it is in the oven.</Collapsible>
          </>
        )
      }
    </Tabs>
  </Card>
);

const song = dragType<string>("song");

function Dragging() {
  const { hoverTint, radius } = useTheme();
  const spare = ["Waltz", "March", "Tango"].filter((name) => !playlist.songs.includes(name));
  return (
    <Card title="Drag and drop">
      <box {...line}>
        {spare.map((name) => (
          <DragSource
            key={name}
            type={song}
            item={name}
            label={name}
            {...line}
            pad={[6, 12]}
            bg={hoverTint}
            radius={radius}
          >
            <Icon icon={Music} />
            {name}
          </DragSource>
        ))}
      </box>
      <DropTarget type={song} label="Playlist" onDrop={(name) => playlist.songs.push(name)} grow pad={4}>
        <ReorderList label="Songs" bind={ref(playlist, "songs")} />
      </DropTarget>
    </Card>
  );
}

const Dates = () => (
  <Card title="Dates">
    <DatePicker label="Delivery" bind={ref(order, "day")} />
    <Calendar label="Delivery day" bind={ref(order, "day")} selfAlign="center" />
  </Card>
);

function Files() {
  return (
    <Card title="Files and progress">
      <Form>
        <FileInput label="Files" multiple bind={ref(upload, "files")} />
        <DirectoryInput label="Folder" bind={ref(upload, "folder")} />
        <ProgressBar label="Storage" value={0.64} />
        <ProgressBar label="Upload" value={upload.busy ? undefined : 1} />
        <Labelled label="">
          <box {...line}>
            <Button busy={upload.busy} onClick={pretendToUpload}>
              Upload
            </Button>
            {upload.busy && <Spinner label="Uploading" />}
          </box>
        </Labelled>
      </Form>
    </Card>
  );
}

/** The promise of a handler earns a frame when it settles. */
async function pretendToUpload() {
  upload.busy = true;
  await new Promise((done) => setTimeout(done, 1500));
  upload.busy = false;
}

function Overlays() {
  const toast = useToast();
  const { border, mutedText, radius } = useTheme();
  const commands = (
    <>
      <MenuItem label="Copy" icon={Copy} onClick={() => toast("Copied")} />
      <Menu label="Send to">
        {cities.map((city) => (
          <MenuItem key={city} label={city} onClick={() => toast(`Sent to ${city}`)} />
        ))}
      </Menu>
      <MenuSeparator />
      <MenuItem label="Delete…" icon={Trash2} variant="danger" onClick={() => (open.modal = true)} />
    </>
  );
  return (
    <Card title="Overlays">
      <box {...line}>
        <Menu label="Menu">{commands}</Menu>
        <Button expanded={open.popup} onClick={() => (open.popup = !open.popup)}>
          Popup
        </Button>
        {open.popup && (
          <Popup label="Pen" onClose={() => (open.popup = false)}>
            <Slider label="Pen width" bind={ref(pen, "width")} min={1} max={32} />
          </Popup>
        )}
        <Button onClick={() => (open.modal = true)}>Modal</Button>
        <Tooltip content="Move it, and resize it by its edges">
          <Button onClick={() => (open.window = true)}>Window</Button>
        </Tooltip>
      </box>
      <box
        focusable
        role="group"
        label="Context menu area"
        grow
        minHeight={112}
        mainAlign="center"
        crossAlign="center"
        border={1}
        borderColor={border}
        radius={radius}
      >
        <text color={mutedText}>Right-click or hold here</text>
        <ContextMenu>{commands}</ContextMenu>
      </box>
    </Card>
  );
}

function Header() {
  const { surface, border } = useTheme();
  return (
    <box
      role="banner"
      row
      expand
      crossAlign="center"
      gap={12}
      pad={[8, 16]}
      bg={surface}
      border={[0, 0, 1, 0]}
      borderColor={border}
    >
      <text role="heading" level={1} size={17} weight="bold">
        Gallery
      </text>
      <MenuBar grow border={0}>
        <Menu label="Open">
          <MenuItem label="Window" onClick={() => (open.window = true)} />
          <MenuItem label="Modal…" onClick={() => (open.modal = true)} />
        </Menu>
        <Menu label="View">
          <MenuRadioGroup label="Theme" options={themes} bind={ref(app, "theme")} />
          <MenuSeparator />
          <Menu label="Language">
            <MenuRadioGroup
              label="Language"
              options={["English", "Deutsch", "Français", "Español"]}
              bind={ref(locale, "language")}
            />
          </Menu>
          <MenuCheckbox label="Frame times" bind={ref(app, "frameTimes")} />
          <MenuCheckbox label="Inspector" bind={ref(app, "inspector")} />
        </Menu>
      </MenuBar>
      <SegmentedControl label="Appearance" hideLabel iconsOnly options={themes} bind={ref(app, "theme")} />
    </box>
  );
}

function Confirmation() {
  const toast = useToast();
  const close = () => (open.modal = false);
  function confirm() {
    close();
    toast("Deleted", { action: { label: "Undo", onClick: () => toast("Restored") } });
  }
  const actions = [
    <Button onClick={close}>Cancel</Button>,
    <Button variant="danger" onClick={confirm}>
      Delete
    </Button>,
  ];
  return (
    <Modal title="Delete the draft?" onClose={close} actions={actions}>
      Nothing is lost: this is only a gallery.
    </Modal>
  );
}

function Page() {
  return (
    <Themed theme={app.theme} grow expand>
      <Header />
      <box role="main" scroll="y" grow expand row wrap pad={16} gap={16}>
        <Buttons />
        <Fields />
        <Numbers />
        <Choices />
        <Sales />
        <Parcels />
        <Panes />
        <Sections />
        <Dragging />
        <Dates />
        <Files />
        <Overlays />
      </box>
      {open.modal && <Confirmation />}
      {open.window && (
        <Window title="Notes" defaultValue={{ width: 300 }} onClose={() => (open.window = false)} autoFocus>
          <TextArea label="Your notes" hideLabel bind={ref(account, "notes")} grow expand />
        </Window>
      )}
      {app.frameTimes && <DebugPanel />}
      {app.inspector && <Inspector />}
    </Themed>
  );
}

export default function Gallery() {
  return (
    <Locale {...languages[locale.language]}>
      <Page />
    </Locale>
  );
}
