import {
  callHandler,
  input,
  isHoveredDirectly,
  useId,
  type BoxProps,
  type Children,
  type Key,
  type PlacementProps,
  type Tag,
} from "imtsx";
import { Button } from "../controls/button.tsx";
import { close } from "../display/glyphs.ts";
import { FormContext } from "../labelled.tsx";
import { useLocale } from "../locale/locale.tsx";
import { useTheme } from "../theme.ts";
import { LAYER_Z, ModalLevel, useLevel, useOverlayStack, useOverlayZ } from "./stacking.ts";
import { useSurfaces } from "./surface.ts";

/** What `modalBehavior` takes. */
export interface ModalBehaviorProps {
  /** Its heading, and its name for assistive technology and tests. */
  title: string;
  /** Runs on Escape, on its close button and on a press outside. Stop drawing it then. Without this, none of them closes it. */
  onClose?: () => unknown;
  /** It asks something that needs an answer: it is announced as urgent, and a press outside does nothing. */
  alert?: boolean;
}

/** What `modalBehavior` gives. */
export interface ModalBehavior {
  /** To spread on the outer box, which covers the window. */
  backdrop: BoxProps;
  /** To spread on the dialog inside it. */
  dialog: BoxProps;
}

/** The props of `Modal`. It is 440 pixels wide unless given a width, and never bigger than the window. */
export interface ModalProps extends ModalBehaviorProps, Pick<PlacementProps, "width" | "height" | "minHeight"> {
  /** A name unique in the app, for anchors and tests. */
  id?: string;
  key?: Key;
  /** Buttons for its foot, which stays in view while the content scrolls. */
  actions?: Children;
  /** The name of the close button; "Close" unless given. */
  closeLabel?: string;
  children?: Children;
}

/**
 * The role, focus trap and closing of a `Modal`, to spread on two boxes with a look of your own. Call it once in a
 * component that is drawn only while the modal is open.
 *
 * @example
 * const { backdrop, dialog } = modalBehavior({ title: "Cart", onClose });
 * return <box {...backdrop} bg="#0006" crossAlign="end"><box {...dialog} grow width={320} bg="white" /></box>;
 */
export function modalBehavior({ title, onClose, alert }: ModalBehaviorProps): ModalBehavior {
  const id = `${useId()}:backdrop`;
  const { isTop, onKeyDown } = useOverlayStack(LAYER_Z.popup, onClose);
  const { press } = input();
  // The second half of a double click on whatever opened it lands on the backdrop.
  if (press?.button === 0 && press.count === 1 && isTop && !alert && isHoveredDirectly(id)) callHandler(onClose);
  return {
    backdrop: {
      id,
      layer: true,
      z: useOverlayZ(),
      float: { top: 0, right: 0, bottom: 0, left: 0 },
      cursor: "default",
    },
    dialog: {
      role: alert ? "alertdialog" : "dialog",
      label: title,
      modal: true,
      trapFocus: true,
      focusRing: false,
      onKeyDown,
    },
  };
}

const PAD = 20;
/** Room for the focus ring of a control at the edge of the part that scrolls. */
const RING = 4;
const ENTER = { scale: 0.96, y: 6 };

/**
 * A dialog over a backdrop. It keeps the focus inside, and gives it back when it closes. It is open for as long as you
 * draw it.
 *
 * @example
 * {isAsking && (
 *   <Modal title="Delete the file?" onClose={cancel} actions={<Button variant="danger" onClick={remove}>Delete</Button>}>
 *     This can't be undone.
 *   </Modal>
 * )}
 */
export function Modal(props: ModalProps): Tag {
  const { title, onClose, alert, actions, closeLabel = useLocale().texts.close, children, width = 440, ...box } = props;
  const theme = useTheme();
  const surfaces = useSurfaces();
  const bodyId = `${useId()}:body`;
  const { backdrop, dialog } = modalBehavior(props);
  return (
    <box {...backdrop} {...surfaces.backdrop} pad={16} mainAlign="center" crossAlign="center" enter exit>
      <box
        {...surfaces.dialog}
        {...dialog}
        {...box}
        width={width}
        maxWidth="100%"
        maxHeight="100%"
        crossAlign="stretch"
        describedBy={alert ? bodyId : undefined}
        enter={ENTER}
      >
        <box row pad={[PAD - 2, PAD, 8, PAD]} shrink={0}>
          <text role="heading" level={2} size={17} weight="semibold">
            {title}
          </text>
          {onClose && <box width={theme.controlHeight} />}
        </box>
        <box
          id={bodyId}
          scroll="y"
          grow
          gap={12}
          pad={[RING, PAD, actions ? RING : PAD, PAD]}
          focusRing={theme.innerFocusRing}
        >
          <FormContext value={undefined}>
            <ModalLevel value={useLevel()}>{children}</ModalLevel>
          </FormContext>
        </box>
        {actions && (
          <box row wrap gap={8} mainAlign="end" pad={[PAD - RING, PAD, PAD, PAD]} shrink={0}>
            {actions}
          </box>
        )}
        {/* Last, so that the focus starts in the content. */}
        {onClose && (
          <box row float={{ top: 14, left: 12, right: 12 }} height={0} mainAlign="end">
            <Button variant="ghost" icon={close} label={closeLabel} onClick={onClose} />
          </box>
        )}
      </box>
    </box>
  );
}
