import { textContext, type BoxProps, type Children, type Tag } from "imtsx";
import { useTheme } from "../theme.ts";

export const THUMB_SIZE = 16;
const RAIL_HEIGHT = 4;

/** The box that takes a slider's presses. */
export function useTrackLook(): BoxProps {
  const { controlHeight } = useTheme();
  return { grow: true, width: 140, shrink: 1, minWidth: 48, height: controlHeight, pad: [0, THUMB_SIZE / 2] };
}

function percent(share: number): `${number}%` {
  return `${share * 100}%`;
}

/** The line along which thumbs move, filled between two shares. It goes in a track. */
export function Rail({ from, to, children }: { from: number; to: number; children?: Children }): Tag {
  const theme = useTheme();
  const [left, right] = textContext().dir === "rtl" ? [1 - to, from] : [from, 1 - to];
  const bar: BoxProps = { height: RAIL_HEIGHT, radius: RAIL_HEIGHT / 2 };
  const overhang = -THUMB_SIZE / 2;
  return (
    <box expand height={RAIL_HEIGHT} margin={["auto", 0]}>
      <box {...bar} float={{ left: overhang, right: overhang, top: 0 }} bg={theme.pressTint} />
      <box
        {...bar}
        float={{ left: percent(left), right: percent(right), top: 0 }}
        margin={[0, overhang]}
        bg={theme.accent}
      />
      {children}
    </box>
  );
}

interface ThumbProps extends BoxProps {
  share: number;
  /** It is hovered or held. */
  isLit?: boolean;
  hasRing?: boolean;
  /** Of the disc. */
  fill?: BoxProps;
}

/** A disc at a share of its parent's width. Its box is larger than it looks, to be easy to hit. */
export function Thumb({ share, isLit, hasRing, fill, ...box }: ThumbProps): Tag {
  const theme = useTheme();
  const size = THUMB_SIZE + 8;
  return (
    <box
      float={{ left: percent(textContext().dir === "rtl" ? 1 - share : share), top: "50%" }}
      margin={-size / 2}
      {...{ width: size, height: size, pad: 4, radius: size / 2 }}
      bg={isLit && !hasRing ? theme.selection : "transparent"}
      border={2}
      borderColor={hasRing ? theme.accent : "transparent"}
      focusRing={false}
      {...box}
    >
      <box
        {...{ width: THUMB_SIZE, height: THUMB_SIZE, radius: THUMB_SIZE / 2 }}
        {...(fill ?? { bg: theme.surface, border: 2, borderColor: theme.accent })}
      />
    </box>
  );
}
