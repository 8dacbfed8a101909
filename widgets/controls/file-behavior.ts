import { binding, droppedFiles, pickFiles, use, type BindProps, type BoxProps, type UserFile } from "imtsx";
import { useLocale } from "../locale/locale.tsx";
import type { BehaviorProps } from "../widget-props.ts";

/** Which files may be given. */
export interface FileChoiceProps {
  /** Endings and media types, as in the HTML attribute: ".log,image/*". Any file unless given. */
  accept?: string;
  /** Takes more than one file. */
  multiple?: boolean;
}

/** What `fileInputBehavior` takes. */
export type FileInputBehaviorProps = BehaviorProps &
  FileChoiceProps &
  BindProps<UserFile[]> & {
    /** Picks a folder, and gives those of its files that `accept` allows. */
    directory?: boolean;
  };

/** What `fileInputBehavior` gives. */
export interface FileInputBehavior {
  /** To spread on the box that opens the system's dialog. */
  box: BoxProps;
  /** Why some or all of the last files were not taken, in words for the user. It lasts until the value changes. */
  invalid: string | undefined;
}

interface Arrivals {
  /** The dialog answers between frames, where handlers can't run, so its files wait here for the next pass. */
  picked: readonly UserFile[] | undefined;
  refusal: { problem: string; files: readonly UserFile[] } | undefined;
}

function isAccepted({ name, type }: UserFile, accept: string): boolean {
  const patterns = accept.toLowerCase().match(/[^,\s]+/g) ?? [];
  const mediaType = (type ?? "").toLowerCase().replace(/\s*;.*/, "");
  const matches = (pattern: string): boolean => {
    if (pattern.startsWith(".")) return name.toLowerCase().endsWith(pattern);
    if (pattern === "*" || pattern === "*/*") return true;
    return pattern.endsWith("/*") ? mediaType.startsWith(pattern.slice(0, -1)) : mediaType === pattern;
  };
  return patterns.length === 0 || patterns.some(matches);
}

function sortOut(
  files: readonly UserFile[],
  { accept = "", multiple, directory }: FileInputBehaviorProps,
): { taken: UserFile[]; problem?: string } {
  const { texts } = useLocale();
  const taken = files.filter((file) => isAccepted(file, accept));
  if (directory) return { taken, problem: taken.length > 0 ? undefined : texts.noFilesOfType(accept) };
  if (!multiple && taken.length > 1) return { taken: [], problem: texts.oneFileOnly };
  const refused = files.length - taken.length;
  if (refused === 0) return { taken };
  const { name } = files.find((file) => !taken.includes(file))!;
  return { taken, problem: refused > 1 ? texts.wrongFileTypes(refused, accept) : texts.wrongFileType(name, accept) };
}

function sameFiles(a: readonly UserFile[], b: readonly UserFile[]): boolean {
  return a.length === b.length && a.every((file, index) => file === b[index]);
}

/**
 * The picking, dropping and filtering of a `FileInput`, for a look of your own. Call it once in a component's body;
 * files can be dropped on all that the component draws.
 *
 * @example
 * function DropZone({ bind }: { bind: Ref<UserFile[]> }) {
 *   const { box, invalid } = fileInputBehavior({ label: "Drop photos here", accept: "image/*", multiple: true, bind });
 *   return <box {...box} pad={40} border={2}>{invalid ?? "Drop photos here"}</box>;
 * }
 */
export function fileInputBehavior(props: FileInputBehaviorProps): FileInputBehavior {
  const { id, label, disabled, autoFocus, accept, multiple, directory } = props;
  const files = binding(props);
  const current = (): readonly UserFile[] => (Array.isArray(files.value) ? files.value : []);
  const state = use<Arrivals>(fileInputBehavior, () => ({ picked: undefined, refusal: undefined }));
  if (state.refusal && !sameFiles(state.refusal.files, current())) state.refusal = undefined;

  const arrived = droppedFiles() ?? state.picked;
  state.picked = undefined;
  if (arrived?.length && !disabled) {
    const { taken, problem } = sortOut(arrived, props);
    if (taken.length > 0) files.value = taken;
    state.refusal = problem === undefined ? undefined : { problem, files: [...current()] };
  }
  const onClick = async (): Promise<void> => {
    state.picked = await pickFiles({ accept, multiple, directory });
  };
  return { box: { id, role: "button", label, disabled, autoFocus, onClick }, invalid: state.refusal?.problem };
}
