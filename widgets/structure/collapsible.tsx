import { emit, useId, type BoxProps, type Children, type Tag } from "imtsx";
import { Icon, type IconData } from "../display/icon.tsx";
import { useOwnValue, type OptionalBindProps } from "../own-value.ts";
import { fromTheme } from "../theme.ts";
import type { ControlProps, CallProps } from "../widget-props.ts";
import { Disclosure } from "./disclosure.tsx";

/** What `collapsibleBehavior` takes. Its value is whether it is open. */
export interface CollapsibleBehaviorProps
  extends Pick<ControlProps, "id" | "disabled" | "autoFocus">, OptionalBindProps<boolean> {
  /** The text of its header. */
  label: string;
  /** Whether it starts open, when it keeps its own value. */
  defaultValue?: boolean;
}

/** What `collapsibleBehavior` gives. */
export interface CollapsibleBehavior {
  isOpen: boolean;
  /** To spread on the box that opens and closes it. */
  header: BoxProps;
  /** To spread on the box around the content, which you draw while it is open. */
  content: BoxProps;
}

/** The props of `Collapsible`. */
export interface CollapsibleProps extends ControlProps, CollapsibleBehaviorProps {
  /** Stands before the label. */
  icon?: IconData;
  /** Built only while it is open. */
  children?: Children;
}

/**
 * The role, state and keys of a `Collapsible`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { isOpen, header, content } = collapsibleBehavior({ label: "More" });
 * return <box><box {...header}>{isOpen ? "Less" : "More"}</box>{isOpen && <box {...content}>…</box>}</box>;
 */
export function collapsibleBehavior(props: CollapsibleBehaviorProps): CollapsibleBehavior {
  const ownId = useId();
  const { id = ownId, label, disabled, autoFocus } = props;
  const open = useOwnValue(props, props.defaultValue ?? false);
  const isOpen = Boolean(open.value);
  const contentId = `${id}:content`;
  const controls = isOpen ? contentId : undefined;
  const onClick = (): unknown => (open.value = !isOpen);
  return {
    isOpen,
    header: { id, role: "button", label, expanded: isOpen, controls, disabled, autoFocus, onClick },
    content: { id: contentId, role: "group", labelledBy: id, disabled },
  };
}

const useHeaderLook = /* @__PURE__ */ fromTheme((theme): BoxProps => ({
  row: true,
  expand: true,
  crossAlign: "center",
  gap: 6,
  minHeight: theme.controlHeight,
  pad: [4, 6],
  radius: theme.radius,
  weight: "medium",
  selectable: false,
  bg: "transparent",
  hover: { bg: theme.hoverTint },
  active: { bg: theme.pressTint },
  focusRing: theme.innerFocusRing,
}));

const ENTER = { opacity: 0, y: -4 };

/**
 * A header that shows and hides the content under it.
 *
 * @example
 * <Collapsible label="Advanced"><Toggle label="Verbose" bind={ref(options, "verbose")} /></Collapsible>
 */
export function Collapsible(props: CollapsibleProps): Tag {
  const { isOpen, header, content } = collapsibleBehavior(props);
  const { id, label, icon, defaultValue, bind, value, onChange, disabled, autoFocus, children, ...rest } = props;
  const hasContent = isOpen && children !== undefined;
  return (
    <box expand disabled={disabled} {...rest}>
      <box {...useHeaderLook()} {...header} controls={hasContent ? header.controls : undefined}>
        <Disclosure isOpen={isOpen} />
        {icon && <Icon icon={icon} />}
        {label}
      </box>
      {hasContent && (
        <box {...content} row grow expand pad={[4, 6, 8, 6]} enter={ENTER}>
          <box width={22} />
          <box grow basis={0} expand gap={8}>
            {children}
          </box>
        </box>
      )}
    </box>
  );
}

/**
 * Draws a `Collapsible`. A function for its content runs only while it is open.
 *
 * @example
 * collapsible("Advanced", () => {
 *   if (toggle("Verbose", ref(settings, "verbose"))) save();
 * });
 */
export function collapsible(
  label: string,
  content: Children,
  props?: CallProps<CollapsibleProps> & Pick<CollapsibleProps, "bind">,
): void {
  emit(<Collapsible {...props} label={label} children={content} />);
}
