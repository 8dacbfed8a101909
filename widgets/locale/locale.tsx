import { createContext, environment, use, useContext, warn, type Children, type Tag } from "imtsx";
import { english, type Texts } from "./texts.ts";

/** The props of `Locale`. What is left out comes from the `Locale` around it. */
export interface LocaleProps {
  /** A language tag such as "de-DE", for numbers, dates, sorting and matching. */
  value?: string;
  /** The built-in words: a whole language such as `german`, or the few that you want to change. */
  texts?: Partial<Texts>;
  /** Where a `Date` is shown and where today is, such as "Europe/Berlin". The device's in a browser, UTC in Node. */
  timeZone?: string;
  children?: Children;
}

/** What the nearest `Locale` says. */
export interface ResolvedLocale {
  /** Undefined where no `Locale` names one. */
  readonly tag: string | undefined;
  /** Undefined where no `Locale` names one. */
  readonly timeZone: string | undefined;
  readonly texts: Readonly<Texts>;
}

const LocaleContext = /* @__PURE__ */ createContext<ResolvedLocale>({
  tag: undefined,
  timeZone: undefined,
  texts: english,
});

/** The locale in force here. It is the same object for as long as its values are. */
export function useLocale(): ResolvedLocale {
  return useContext(LocaleContext);
}

/** The tag for `Intl`. The second stands in for a language that the engine lacks, where it would take the machine's. */
export function intlTags(tag = environment().locale): string[] | undefined {
  return tag === undefined ? undefined : [tag, "en-US"];
}

/** The time zone for `Intl`: undefined for the device's. */
export function zoneOf({ timeZone }: ResolvedLocale): string | undefined {
  return timeZone ?? environment().timeZone;
}

/** The tag in its usual spelling; undefined, with a warning, if it is none. */
export function checkedTag(tag: string | undefined): string | undefined {
  if (tag === undefined) return undefined;
  try {
    return new Intl.Locale(tag).toString();
  } catch {
    warn(`The locale must be a language tag such as "de-CH", not ${JSON.stringify(tag)}`);
    return undefined;
  }
}

function checkedZone(timeZone: string | undefined): string | undefined {
  if (timeZone === undefined) return undefined;
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone }).resolvedOptions().timeZone;
  } catch {
    warn(`The time zone must be a name such as "Europe/Berlin", not ${JSON.stringify(timeZone)}`);
    return undefined;
  }
}

function withTexts(outer: Readonly<Texts>, texts: Partial<Texts>): Readonly<Texts> {
  const usable = Object.entries(texts).filter(([name, text]) => {
    if (text === undefined) return false;
    const kind = Object.hasOwn(english, name) ? typeof english[name as keyof Texts] : undefined;
    if (kind === undefined) warn(`There is no built-in text "${name}"`);
    else if (typeof text !== kind) warn(`The text "${name}" must be of type ${kind}, not ${typeof text}`);
    return typeof text === kind;
  });
  return { ...outer, ...Object.fromEntries(usable) };
}

/**
 * Sets how the widgets inside it read and show numbers and dates, sort and match, and which words they use.
 *
 * @example
 * <Locale value="de-DE" texts={german}><Order /></Locale>
 */
export function Locale({ value, texts, timeZone, children }: LocaleProps): Tag {
  const outer = useLocale();
  const kept = use("locale", () => ({ inputs: [] as unknown[], locale: outer }));
  if (texts !== undefined && Object(texts) !== texts)
    warn(`The prop "texts" must be a table of words such as german, not a ${typeof texts}`);
  const words = Object(texts) === texts ? texts! : {};
  const inputs = [outer, value, timeZone, ...Object.entries(words).flat()];
  if (inputs.length !== kept.inputs.length || inputs.some((input, index) => input !== kept.inputs[index])) {
    kept.inputs = inputs;
    kept.locale = {
      tag: checkedTag(value) ?? outer.tag,
      timeZone: checkedZone(timeZone) ?? outer.timeZone,
      texts: withTexts(outer.texts, words),
    };
  }
  return <LocaleContext value={kept.locale}>{children}</LocaleContext>;
}
