import {
  Button,
  Checkbox,
  ColorPanel,
  ColorPicker,
  DirectoryInput,
  DragValue,
  FileInput,
  Form,
  Icon,
  Labelled,
  Link,
  ProgressBar,
  RadioGroup,
  RangeSlider,
  SegmentedControl,
  Separator,
  Slider,
  Spinner,
  TextInput,
  Toggle,
} from "imtsx/widgets";
import { Bold, Heart, LayoutGrid, List, Plus, Save, Search, Settings, Table, Trash } from "lucide";

const row = { row: true, gap: 8, crossAlign: "center" };
const variants = ["default", "primary", "danger", "ghost"];
const sizes = ["Small", "Medium", { value: "Large", label: "Large", disabled: true }];
const views = [
  { value: "list", label: "List", icon: List },
  { value: "grid", label: "Grid", icon: LayoutGrid },
  { value: "table", label: "Table", icon: Table },
];
const log = { name: "a-server-log-with-a-very-long-name-2026-12-18.log", webkitRelativePath: "logs/a.log" };

/** Every control in its states. Of each sheet, the widget with the id "focus" gets the keyboard and "hover" the pointer. */
export const sheets = {
  buttons: () => (
    <>
      {[{}, { disabled: true }].map((state) => (
        <box {...row}>
          {variants.map((variant) => (
            <Button variant={variant} {...state}>
              {variant}
            </Button>
          ))}
        </box>
      ))}
      <box {...row}>
        <Button icon={Save} id="focus">
          Save
        </Button>
        <Button icon={Plus} variant="primary" busy>
          Busy
        </Button>
        <Button icon={Bold} label="Bold" pressed />
        <Button icon={Trash} label="Delete" variant="ghost" id="hover" />
        <Button icon={Settings} label="Settings" />
      </box>
    </>
  ),
  choices: () => (
    <>
      {[{}, { disabled: true }].map((state) => (
        <box {...row} gap={12}>
          <Checkbox label="Off" value={false} {...state} id={state.disabled ? undefined : "hover"} />
          <Checkbox label="On" value={true} {...state} id={state.disabled ? undefined : "focus"} />
          <Checkbox label="Mixed" value="mixed" {...state} />
          <Toggle label="Off" value={false} {...state} />
          <Toggle label="On" value={true} {...state} />
        </box>
      ))}
      <Form expand gap={8}>
        <RadioGroup label="Column" options={["One", "Two"]} value="One" />
        <RadioGroup label="Row" options={sizes} value="Medium" row />
        <RadioGroup label="Disabled" options={sizes} value="Small" row disabled />
        <SegmentedControl label="Size" options={sizes} value="Small" />
        <SegmentedControl label="Disabled" options={views} value="grid" disabled />
      </Form>
      <SegmentedControl label="View" hideLabel options={views} value="grid" iconsOnly />
    </>
  ),
  numbers: () => (
    <>
      <Form expand gap={2}>
        <Slider label="Least" value={0} />
        <Slider label="Focused" value={0.25} max={1} id="focus" />
        <Slider label="Hovered" value={100} format={(value) => `${value}%`} id="hover" />
        <Slider label="Disabled" value={60} disabled />
        <RangeSlider label="Range" value={[20, 70]} />
        <RangeSlider label="Bare" value={[50, 50]} hideValue />
      </Form>
      <box {...row}>
        <DragValue label="X" value={12.5} step={0.1} />
        <DragValue label="Y" value={-45} format={(value) => `${value}°`} />
        <DragValue label="Z" value={0} disabled />
      </box>
    </>
  ),
  colors: () => (
    <box row gap={16}>
      <ColorPanel label="Brush" value="#2f9e8fb3" alpha id="focus" />
      <box gap={8}>
        <ColorPicker label="Fill" hideLabel value="tomato" id="hover" />
        <ColorPicker label="Off" hideLabel value="gold" disabled />
        <ColorPicker label="Ink" value="#1f5bd880" alpha hideValue />
      </box>
    </box>
  ),
  forms: () => (
    <>
      <Form label="Beside" expand gap={8}>
        <TextInput label="Name" value="Ada" />
        <FileInput label="Picture" value={[]} id="focus" />
        <FileInput label="Server log" value={[log]} id="hover" />
        <DirectoryInput label="Folder" value={[log, log]} disabled />
        <Labelled label="">
          <Checkbox label="Keep a copy" value={true} />
        </Labelled>
      </Form>
      <Separator />
      <Form label="Above" labels="above" expand>
        <TextInput label="Email" value="ada" invalid="An address needs an @" />
        <Slider label="Quality" value={80} />
      </Form>
    </>
  ),
  display: () => (
    <>
      <Form expand gap={0}>
        <ProgressBar label="Empty" value={0} />
        <ProgressBar label="Upload" value={0.62} />
        <ProgressBar label="Files" value={8} max={8} format={(done) => `${done} of 8`} />
        <ProgressBar label="Waiting" />
      </Form>
      <box {...row}>
        <Icon icon={Search} />
        <Icon icon={Heart} size={24} color="crimson" label="Liked" />
        <Separator vertical />
        <Spinner />
        <Spinner size={24} />
        <Separator vertical />
        <Link href="/alone" id="focus">
          Alone
        </Link>
        <Link href="/off" disabled>
          Disabled
        </Link>
      </box>
      <text>
        A link also stands in running text, where{" "}
        <Link href="/wraps" id="hover">
          it wraps with the words
        </Link>{" "}
        around it.
      </text>
    </>
  ),
};
