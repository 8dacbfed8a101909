import { binding, focus, useId, warn, type BindProps, type BoxProps, type Ref, type Tag, type UserFile } from "imtsx";
import { close, file, folder } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import { Labelled } from "../labelled.tsx";
import { useLocale } from "../locale/locale.tsx";
import { fromTheme, useTheme } from "../theme.ts";
import { emitEditor, type CallProps, type ControlProps, type LabelProps } from "../widget-props.ts";
import { COVER } from "./cover.ts";
import { fileInputBehavior, type FileChoiceProps } from "./file-behavior.ts";

/** The props of `DirectoryInput`. Its value is the folder's files, at any depth. */
export type DirectoryInputProps = ControlProps &
  LabelProps &
  Pick<FileChoiceProps, "accept"> &
  BindProps<UserFile[]> & {
    /** Shown while nothing is chosen. */
    placeholder?: string;
  };

/** The props of `FileInput`. Its value is an array also where it takes one file, and empty while none is chosen. */
export type FileInputProps = DirectoryInputProps & FileChoiceProps;

const CLEAR_SIZE = 24;
const TEXT_WIDTH = 150;

const useLooks = /* @__PURE__ */ fromTheme(
  (theme) =>
    ({
      frame: {
        row: true,
        crossAlign: "center",
        gap: 8,
        minHeight: theme.controlHeight,
        pad: [4, 10],
        radius: theme.radius,
        bg: theme.surface,
        color: theme.text,
        border: 1,
        selectable: false,
      },
      opener: { float: COVER, radius: theme.radius, focusRing: theme.focusRing },
      clear: {
        z: 1,
        margin: [0, -6],
        width: CLEAR_SIZE,
        height: CLEAR_SIZE,
        mainAlign: "center",
        crossAlign: "center",
        radius: Math.max(0, theme.radius - 2),
        color: theme.mutedText,
        hover: { bg: theme.hoverTint, color: theme.text },
        active: { bg: theme.pressTint },
        focusRing: theme.innerFocusRing,
      },
    }) satisfies Record<string, BoxProps>,
);

function summaryOf(files: readonly UserFile[], isFolder: boolean | undefined): string {
  const count = useLocale().texts.fileCount(files.length);
  if (!isFolder) return files.length === 1 ? files[0]!.name : count;
  const name = /^([^/]+)\//.exec(files[0]!.webkitRelativePath ?? "")?.[1];
  return name ? `${name} (${count})` : count;
}

function FileField(props: FileInputProps & { placeholder: string; directory?: boolean }): Tag {
  const ownId = useId();
  const { id = ownId, autoFocus, bind, value, onChange, accept, multiple, directory, placeholder, ...labelled } = props;
  const theme = useTheme();
  const looks = useLooks();
  const { box, invalid } = fileInputBehavior(props);
  const files = binding(props);
  const isList = Array.isArray(files.value) && (files.value.length === 0 || typeof files.value[0]?.name === "string");
  if (!isList) warn("A file input's value must be an array of files, and [] while there are none");
  const summary = isList && files.value.length > 0 ? summaryOf(files.value, directory) : undefined;
  const clear = (): void => {
    files.value = [];
    focus(id);
  };
  return (
    <Labelled {...labelled} controlId={id} invalid={invalid}>
      <box
        {...looks.frame}
        borderColor={invalid ? theme.danger : theme.controlBorder}
        hover={invalid ? undefined : { borderColor: theme.text }}
      >
        <Icon icon={directory ? folder : file} color={theme.mutedText} />
        <text
          {...{ grow: true, shrink: 1, minWidth: 0, maxLines: 1, decorative: true }}
          // The button that clears it takes its room from here, so that the whole keeps its width.
          width={summary ? TEXT_WIDTH - 20 : TEXT_WIDTH}
          color={summary ? undefined : theme.mutedText}
        >
          {summary ?? placeholder}
        </text>
        {/* It lies over the file's name: inside it, that would have to be part of its own. */}
        <box
          {...looks.opener}
          {...box}
          {...{ id, autoFocus, description: summary ?? placeholder }}
          describedBy={invalid && `${id}:error`}
        />
        {summary && (
          <box {...looks.clear} label={useLocale().texts.clear(props.label)} onClick={clear}>
            <Icon icon={close} />
          </box>
        )}
      </box>
    </Labelled>
  );
}

/**
 * Takes files from the system's dialog, or dropped on it. Cancelling the dialog keeps those that it has.
 *
 * @example
 * <FileInput label="Log" accept=".log,.txt" bind={ref(state, "files")} onChange={([file]) => file && load(file)} />
 */
export function FileInput(props: FileInputProps): Tag {
  const { texts } = useLocale();
  return (
    <FileField {...props} placeholder={props.placeholder ?? (props.multiple ? texts.chooseFiles : texts.chooseFile)} />
  );
}

/**
 * Takes all the files of a folder, each with its `webkitRelativePath`.
 *
 * @example
 * <DirectoryInput label="Project" accept=".ts" bind={ref(state, "sources")} />
 */
export function DirectoryInput(props: DirectoryInputProps): Tag {
  return <FileField {...props} placeholder={props.placeholder ?? useLocale().texts.chooseFolder} directory />;
}

/** Draws a `FileInput`, and tells whether its files were changed. */
export function fileInput(label: string, bind: Ref<UserFile[]>, props?: CallProps<FileInputProps>): boolean {
  return emitEditor<UserFile[], FileInputProps>(FileInput, { ...props, label, bind });
}
