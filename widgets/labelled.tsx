import {
  bypassMemo,
  createContext,
  focus,
  measureText,
  pressAction,
  useContext,
  type Children,
  type PlacementProps,
  type Tag,
} from "imtsx";
import { useTheme } from "./theme.ts";
import type { LabelProps } from "./widget-props.ts";

/** The props of `Labelled`. */
export interface LabelledProps extends LabelProps, PlacementProps {
  /** The `id` of the control, which a click on the label focuses. */
  controlId?: string;
  /** Dims the label and the control, and disables the control. */
  disabled?: boolean;
  /** A message to show under the control, in the danger colour. Its `id` is `controlId` with ":error" added. */
  invalid?: boolean | string;
  children?: Children;
}

/** How a `Form` sets its labels in this pass. */
export interface FormLabels {
  readonly isAbove: boolean;
  readonly width: number;
  /** The width follows the labels. */
  readonly isFitted: boolean;
  /** Each label that runs raises this to its own width. */
  widest: number;
}

const WIDEST_COLUMN = 200;
/** The control gives up all the room that it can before the label wraps. */
const SHRINK_FIRST = 1e9;

export const FormContext = /* @__PURE__ */ createContext<FormLabels | undefined>(undefined);

/**
 * Puts a label before a control, as the built-in fields have it, and lines it up with the others in a `Form`. The
 * control carries the name itself (`label` on its box). An empty label leaves the form's column of labels blank.
 *
 * @example
 * <Labelled label="Rating" controlId="stars"><Stars id="stars" label="Rating" /></Labelled>
 */
export function Labelled({
  label,
  hideLabel,
  controlId,
  disabled,
  invalid,
  children,
  ...placement
}: LabelledProps): Tag {
  const theme = useTheme();
  const form = useContext(FormContext);
  const isAbove = form?.isAbove === true;
  const inColumn = form !== undefined && !isAbove && !hideLabel;
  if (inColumn && form.isFitted) reportWidth(form, String(label ?? ""));
  return (
    <box
      row={!isAbove}
      gap={isAbove ? 4 : form ? 12 : 8}
      expand={form && placement.width === undefined}
      disabled={disabled}
      {...placement}
    >
      {(inColumn || (!hideLabel && label !== "")) && (
        <box
          width={inColumn ? form.width : undefined}
          minHeight={isAbove || label === "" ? undefined : theme.controlHeight}
          weight={isAbove ? "medium" : undefined}
          mainAlign="center"
          selectable={false}
          keepFocus
          decorative={controlId !== undefined}
        >
          {() => void (controlId !== undefined && pressAction() && focus(controlId))}
          {label}
        </box>
      )}
      <box grow expand shrink={SHRINK_FIRST} crossAlign="stretch" gap={4}>
        {/* The fields within a control, or in its popup, are no rows of the form. */}
        {form ? <FormContext value={undefined}>{children}</FormContext> : children}
        {typeof invalid === "string" && invalid !== "" && (
          <FieldMessage id={controlId && `${controlId}:error`}>{invalid}</FieldMessage>
        )}
      </box>
    </box>
  );
}

/** Says under a control what is wrong with it. */
export function FieldMessage({ id, children }: { id: string | undefined; children: string }): Tag {
  return (
    <text id={id} role="alert" size={12} color={useTheme().danger}>
      {children}
    </text>
  );
}

function reportWidth(form: FormLabels, label: string): void {
  const width = Math.min(Math.ceil(measureText(label).width), WIDEST_COLUMN);
  form.widest = Math.max(form.widest, width);
  // The form takes silence from its widest label to mean that the label has gone.
  if (width >= form.width) bypassMemo();
}
