import { hasFocus, isFocusVisible, textContext, type Tag } from "imtsx";
import { Button } from "../controls/button.tsx";
import { chevronLeft, chevronRight, chevronsLeft, chevronsRight } from "../display/glyphs.ts";
import { useLocale } from "../locale/locale.tsx";
import { useTheme } from "../theme.ts";
import type { ControlProps } from "../widget-props.ts";
import { calendarBehavior, type CalendarDay, type CalendarBehaviorProps } from "./calendar-behavior.ts";

/** The names of a calendar's buttons, to translate. */
export interface CalendarTexts {
  previousYear: string;
  previousMonth: string;
  nextMonth: string;
  nextYear: string;
}

/** The props of `Calendar`. */
export type CalendarProps = ControlProps &
  CalendarBehaviorProps & {
    /** Its name for assistive technology and tests. */
    label?: string;
    /** Replaces the `Locale`'s words. */
    texts?: Partial<CalendarTexts>;
  };

const TURNS = {
  previousYear: { months: -12, icons: [chevronsLeft, chevronsRight] },
  previousMonth: { months: -1, icons: [chevronLeft, chevronRight] },
  nextMonth: { months: 1, icons: [chevronRight, chevronLeft] },
  nextYear: { months: 12, icons: [chevronsRight, chevronsLeft] },
} as const;

/** Between a day's fill and its edge, where the focus ring is. */
const DAY_INSET = 3;

function DayCell({ day, showsActive }: { day: CalendarDay; showsActive: boolean }): Tag {
  const theme = useTheme();
  const { selected, current, disabled } = day.box;
  const plainColor = day.isInMonth || disabled ? undefined : theme.mutedText;
  return (
    <box
      width={theme.controlHeight + 2 * DAY_INSET}
      height={theme.controlHeight + 2}
      pad={DAY_INSET}
      radius={theme.radius + DAY_INSET}
      border={showsActive && day.isActive ? 2 : 0}
      borderColor={theme.accent}
      {...day.box}
    >
      <box
        grow
        expand
        mainAlign="center"
        crossAlign="center"
        radius={theme.radius}
        bg={selected ? theme.accent : current ? theme.selectedTint : undefined}
        hover={selected || current ? undefined : { bg: theme.hoverTint }}
        color={selected ? theme.onAccent : current ? theme.accent : plainColor}
        weight={selected || current ? "semibold" : undefined}
      >
        {day.day}
      </box>
    </box>
  );
}

/**
 * A month in a grid, from which one date is picked.
 *
 * @example
 * <Calendar label="Arrival" bind={ref(trip, "arrival")} min="2026-01-01" />
 */
export function Calendar(props: CalendarProps): Tag {
  const { bind, value, onChange, onPick, min, max, isDateDisabled, locale, firstWeekday, today, ...rest } = props;
  const { id, autoFocus, texts, ...box } = rest;
  const theme = useTheme();
  const { title, grid, weekdays, weeks, turn, canTurn } = calendarBehavior(props);
  const showsActive = hasFocus(grid.id) && isFocusVisible();
  const turnButton = (which: keyof CalendarTexts): Tag => {
    const { months, icons } = TURNS[which];
    return (
      <Button
        variant="ghost"
        width={theme.controlHeight - 4}
        minHeight={theme.controlHeight - 4}
        icon={icons[textContext().dir === "rtl" ? 1 : 0]}
        label={texts?.[which] ?? useLocale().texts[which]}
        disabled={!canTurn(months)}
        onClick={() => turn(months)}
      />
    );
  };
  return (
    <box role="group" gap={4} shrink={0} selectable={false} {...box}>
      <box row expand crossAlign="center" pad={DAY_INSET}>
        {turnButton("previousYear")}
        {turnButton("previousMonth")}
        {/* A long month's name must not widen the calendar. */}
        <text grow width={0} maxLines={1} textAlign="center" weight="semibold" live="polite">
          {title}
        </text>
        {turnButton("nextMonth")}
        {turnButton("nextYear")}
      </box>
      <box {...grid} autoFocus={autoFocus} focusRing={false} animate={false}>
        <box role="row" row expand>
          {weekdays.map(({ short, long }) => (
            <text
              role="columnheader"
              label={long}
              grow
              width={0}
              pad={[4, 0]}
              size={12}
              textAlign="center"
              color={theme.mutedText}
            >
              {short}
            </text>
          ))}
        </box>
        {weeks.map((week) => (
          <box role="row" row>
            {week.map((day) => (
              <DayCell day={day} showsActive={showsActive} />
            ))}
          </box>
        ))}
      </box>
    </box>
  );
}
