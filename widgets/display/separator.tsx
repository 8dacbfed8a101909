import type { Tag } from "imtsx";
import { useTheme } from "../theme.ts";
import type { WidgetProps } from "../widget-props.ts";

/** The props of `Separator`. */
export interface SeparatorProps extends WidgetProps {
  /** Stands upright, for use in a row. */
  vertical?: boolean;
}

/**
 * A thin line across its parent.
 *
 * @example
 * <Separator margin={[8, 0]} />
 */
export function Separator({ vertical, ...rest }: SeparatorProps): Tag {
  const shape = vertical ? ({ width: 1, orientation: "vertical" } as const) : { height: 1 };
  return <box role="separator" expand bg={useTheme().border} {...shape} {...rest} />;
}
