import { callHandler, isKey, requestPass, use, warn, type BoxProps, type KeyPress, type Tag } from "imtsx";
import { FormContext, type FormLabels } from "../labelled.tsx";
import { keysFromOverlays } from "../keys-from-overlays.ts";

/** The props of `Form`. With a `label` it is a form landmark for assistive technology. */
export interface FormProps extends BoxProps {
  /** Where labels stand; "beside" their controls unless given. */
  labels?: "beside" | "above";
  /** Of the column of labels, in pixels. That of the widest label, up to 200, unless given. Longer labels wrap. */
  labelWidth?: number;
  /** Runs on an Enter that no control takes, as in a single-line field, and on Ctrl+Enter or Cmd+Enter. */
  onSubmit?: () => unknown;
}

/**
 * A column of labelled widgets whose controls line up, however deep in it they are.
 *
 * @example
 * <Form width={360}>
 *   <TextInput label="Name" bind={ref(user, "name")} />
 *   <Slider label="Font size" bind={ref(user, "fontSize")} min={10} max={24} />
 * </Form>
 */
export function Form({ labels = "beside", labelWidth, onSubmit, children, ...box }: FormProps): Tag {
  if (labels !== "beside" && labels !== "above")
    warn(`The prop "labels" must be "beside" or "above", not "${String(labels)}"`);
  const column = use("column", () => ({ width: 0, labels: undefined as FormLabels | undefined }));
  const [isAbove, shownWidth] = [labels === "above", labelWidth ?? column.width];
  // The same object for as long as it says the same, so that a `memo` component in the form can be skipped.
  if (
    column.labels?.isAbove !== isAbove ||
    !Object.is(column.labels.width, shownWidth) ||
    column.labels.isFitted !== (labelWidth === undefined)
  )
    column.labels = { isAbove, width: shownWidth, isFitted: labelWidth === undefined, widest: 0 };
  const form = column.labels;
  form.widest = 0;
  const fitColumn = (): void => {
    const width = form.widest;
    if (width === column.width) return;
    column.width = width;
    requestPass();
  };
  const submitOnEnter = (key: KeyPress): boolean => {
    if (callHandler(box.onKeyDown, key) === true) return true;
    if (keysFromOverlays.has(key) || !(isKey(key, "Enter") || isKey(key, "Mod+Enter"))) return false;
    if (!key.repeat) callHandler(onSubmit);
    return true;
  };
  return (
    <box role={box.label ? "form" : undefined} gap={12} {...box} onKeyDown={onSubmit ? submitOnEnter : box.onKeyDown}>
      <FormContext value={form}>{children}</FormContext>
      {fitColumn}
    </box>
  );
}
