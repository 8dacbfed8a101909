import { droppedFiles, input, pickFiles, ref, requestFrame, use, useAsync, type UserFile } from "imtsx";
import {
  Button,
  Checkbox,
  Icon,
  Select,
  Spinner,
  Splitter,
  Table,
  TextInput,
  useTheme,
  type TableColumn,
} from "imtsx/widgets";
import { FolderOpen, Regex, ScrollText } from "lucide";

const LEVELS = ["Error", "Warning", "Info", "Debug", "Other"] as const;
const LEVEL_WORD = /\b(?:(fatal|crit|critical|severe|err|error)|(warn|warning)|(info|notice)|(debug|trace))\b/i;
/** A terminal's colours, and zero bytes. */
const NOISE = /\p{Cc}\[[\d;]*m|\0+/gu;
const ENCODINGS = ["UTF-8", "UTF-16LE", "UTF-16BE", "Windows-1252", "Windows-1250", "Windows-1251", "Shift_JIS", "GBK"];
/** A regular expression can't be stopped half-way through a line, so it gets only this many characters of each. */
const REGEX_REACH = 10_000;

type Level = (typeof LEVELS)[number];
/** What to read: a file, or else the sample. */
type Source = { file?: UserFile; encoding?: string };
type Log = { lines: string[]; levels: Level[]; encoding: string; longest: number };
type Filter = { text: string; isRegex: boolean } & Record<Level, boolean>;
type Query = { pattern?: RegExp; reach?: number; problem?: string };

const format = (count: number) => count.toLocaleString("en");

// Reading. Lines come in batches, with a pause after each in which the page can answer and draw.

function* sampleLines() {
  const events = [
    (n: number) => `INFO GET /orders/${n} 200 in ${n % 90} ms`,
    (n: number) => `DEBUG cache hit for user ${n}`,
    (n: number) => `INFO user ${n} signed in from 192.0.2.${n % 255}`,
    (n: number) => `WARN slow query on orders took ${500 + (n % 900)} ms`,
    (n: number) => `ERROR payment ${n} failed: gateway timeout`,
  ];
  for (let start = 0, seed = 1; start < 1_000_000; start += 2500) {
    const minute = new Date(start * 24).toISOString().slice(11, 17);
    yield Array.from({ length: 2500 }, (_, index) => {
      seed = (seed * 48271) % 2147483647;
      const time = `${minute}${(100 + index * 0.024).toFixed(3).slice(1)}`;
      return `${time} ${events[Math.floor(((seed % 100) / 100) ** 2 * events.length)]!(seed % 9973)}`;
    });
  }
}

function guessEncoding(head: Uint8Array) {
  // UTF-16 starts with a byte order mark, or gives itself away by the zero byte of a Latin letter.
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "UTF-16BE";
  const foreign = new TextDecoder().decode(head, { stream: true }).match(/\P{ASCII}/gu) ?? [];
  return foreign.filter((letter) => letter === "\ufffd").length > foreign.length / 2 ? "Windows-1252" : "UTF-8";
}

function* fileLines(bytes: Uint8Array, encoding: string, chunkSize = 250_000) {
  const head = new TextDecoder(encoding).decode(bytes.subarray(0, 1000));
  // A crash or a rotation can leave a run of zero bytes in a log. Other files have control characters all over.
  if ((head.replace(NOISE, "").match(/[^\P{Cc}\s]+/gu)?.length ?? 0) > 8) throw new Error("It is not a text file.");
  const decoder = new TextDecoder(encoding);
  let unfinished = "";
  let endedInCr = false;
  for (let start = 0; start < bytes.length; start += chunkSize) {
    const text = decoder.decode(bytes.subarray(start, start + chunkSize), { stream: true });
    const lines = text.slice(endedInCr && text.startsWith("\n") ? 1 : 0).split(/\r\n|\r|\n/);
    endedInCr = text.endsWith("\r");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    yield lines;
  }
  unfinished += decoder.decode();
  if (unfinished) yield [unfinished];
}

function levelOf(line: string, previous: Level = "Other") {
  // An indented line, as in a stack trace, belongs to the entry above it.
  if (/^\s/.test(line) && previous !== "Other") return previous;
  return LEVELS[LEVEL_WORD.exec(line.slice(0, 200))?.slice(1).findIndex(Boolean) ?? -1] ?? "Other";
}

async function load({ file, encoding }: Source, log: Log, signal: AbortSignal) {
  const bytes = file && new Uint8Array(await file.arrayBuffer());
  if (bytes) log.encoding = encoding ?? guessEncoding(bytes.subarray(0, 250_000));
  for (const batch of bytes ? fileLines(bytes, log.encoding) : sampleLines()) {
    for (const raw of batch) {
      const line = raw.replace(NOISE, "");
      log.lines.push(line);
      log.levels.push(levelOf(line, log.levels.at(-1)));
      log.longest = Math.max(log.longest, line.length);
    }
    requestFrame();
    await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) return;
  }
}

// Searching. Each frame looks at a few milliseconds' worth of lines, and shows what has been found so far.

function compile({ text, isRegex }: Filter): Query {
  if (text === "") return {};
  if (!isRegex) return { pattern: new RegExp(text.replace(/\W/g, "\\$&"), "gi") };
  try {
    return { pattern: new RegExp(text, "gi"), reach: REGEX_REACH };
  } catch (error) {
    return { problem: `Not a regular expression: ${(error as Error).message.split(": ").at(-1)}` };
  }
}

function useSearch(log: Log, filter: Filter) {
  // Another filter is another key, which starts a new search and drops the old one.
  const search = use(JSON.stringify(filter), () => ({
    ...compile(filter),
    next: 0,
    lastTime: -1,
    found: [] as number[],
    counts: { Error: 0, Warning: 0, Info: 0, Debug: 0, Other: 0 },
  }));
  // The view may run several times in a frame, and only the first run searches.
  const deadline = search.lastTime === input().time ? 0 : performance.now() + 6;
  search.lastTime = input().time;
  for (; search.next < log.lines.length && performance.now() < deadline; search.next++) {
    const line = log.lines[search.next]!;
    if (search.pattern && line.slice(0, search.reach).search(search.pattern) < 0) continue;
    const level = log.levels[search.next]!;
    search.counts[level]++;
    if (filter[level]) search.found.push(search.next);
  }
  if (search.next < log.lines.length) requestFrame();
  return search;
}

// The view.

/** Cuts out `limit` characters, around the first match if that comes late. Every second piece is a match. */
function excerpt(line: string, { pattern, reach }: Query, limit: number) {
  const searched = line.slice(0, reach);
  const first = pattern ? searched.search(pattern) : 0;
  let at = first > limit / 2 ? first - 20 : 0;
  const end = at + limit;
  const pieces = [at > 0 ? "…" : ""];
  for (const { index, 0: match } of pattern ? searched.matchAll(pattern) : []) {
    if (index >= end) break;
    if (match === "") continue;
    pieces.push(pieces.pop() + line.slice(at, index), match.slice(0, end - index), "");
    at = index + match.length;
  }
  pieces.push(pieces.pop() + line.slice(at, end) + (end < line.length ? "…" : ""));
  return pieces;
}

function Line({ log, index, query, full }: { log: Log; index: number; query: Query; full?: boolean }) {
  const theme = useTheme();
  const colors = {
    Error: theme.danger,
    Warning: theme.warning,
    Debug: theme.mutedText,
    Info: theme.text,
    Other: theme.text,
  };
  const pieces = use(index, () => excerpt(log.lines[index]!, query, full ? 20_000 : 200));
  return (
    <text
      color={colors[log.levels[index]!]}
      size={13}
      features={{ tnum: true }}
      minWidth={0}
      noWrap={!full}
      maxLines={full ? undefined : 1}
    >
      {pieces.map((piece, place) =>
        place % 2 ? (
          <span bg={theme.selection} color={theme.text}>
            {piece}
          </span>
        ) : (
          piece
        ),
      )}
    </text>
  );
}

function Results({ log, search }: { log: Log; search: ReturnType<typeof useSearch> }) {
  const theme = useTheme();
  const selection = use("selection", () => ({ value: new Set<number>() }));
  const [selected] = selection.value;
  const columns: TableColumn<number>[] = [
    { title: "Line", value: (index) => index + 1, width: 80, align: "end", rowHeader: true },
    {
      title: "Text",
      value: (index) => log.lines[index],
      render: (index) => <Line log={log} index={index} query={search} />,
      minWidth: 480,
    },
  ];
  const empty = log.lines.length === 0 ? "No lines" : search.next < log.lines.length ? "Searching…" : "No line matches";
  return (
    <Splitter label="Lines" stacked fixed="second" defaultValue={96} grow expand>
      <Table
        label="Lines"
        rows={search.found}
        keyOf={(index) => index}
        rowHeight={24}
        columns={columns}
        selection={selection}
        empty={empty}
        grow
      />
      {selected !== undefined && (
        <box role="region" label="Detail" scroll="y" grow expand pad={[10, 0]} gap={4}>
          <text color={theme.mutedText} size={12}>
            Line {format(selected + 1)} · {log.levels[selected]} · {format(log.lines[selected]!.length)} characters
          </text>
          <Line log={log} index={selected} query={search} full />
        </box>
      )}
    </Splitter>
  );
}

function Explorer({
  source,
  filter,
  onEncoding,
}: {
  source: Source;
  filter: Filter;
  onEncoding: (name: string) => void;
}) {
  const theme = useTheme();
  const log = use<Log>("log", () => ({ lines: [], levels: [], encoding: "UTF-8", longest: 0 }));
  const { loading, error } = useAsync("load", (signal) => load(source, log, signal));
  const search = useSearch(log, filter);
  const isBusy = loading || search.next < log.lines.length;
  if (error instanceof Error) {
    return (
      <text role="alert" color={theme.danger}>
        Can't read {source.file?.name}. {error.message}
      </text>
    );
  }
  return (
    <>
      <box row gap={8}>
        <TextInput
          label="Filter"
          hideLabel
          placeholder="Filter"
          bind={ref(filter, "text")}
          invalid={search.problem}
          maxLength={1000}
          grow
        />
        <Button
          icon={Regex}
          label="Regular expression"
          pressed={filter.isRegex}
          onClick={() => (filter.isRegex = !filter.isRegex)}
        />
      </box>
      <box row wrap gap={[4, 16]}>
        {LEVELS.map((level) => (
          <box row crossAlign="center" gap={6}>
            <Checkbox label={level} bind={ref(filter, level)} />
            <text id={level} color={theme.mutedText} size={12} features={{ tnum: true }}>
              {format(search.counts[level])}
            </text>
          </box>
        ))}
      </box>
      <Results key={search} log={log} search={search} />
      <box row crossAlign="center" gap={8} color={theme.mutedText}>
        <text role="status" busy={isBusy} features={{ tnum: true }}>
          {format(search.found.length)} of {format(log.lines.length)} lines
          {log.longest > (search.reach ?? Infinity) && `, searched up to character ${format(REGEX_REACH)}`}
        </text>
        {isBusy && <Spinner label="Working" />}
        {source.file && (
          <Select
            label="Encoding"
            hideLabel
            options={ENCODINGS}
            value={log.encoding}
            onChange={onEncoding}
            width={150}
            margin={[0, 0, 0, "auto"]}
          />
        )}
      </box>
    </>
  );
}

export default function LogExplorer() {
  const theme = useTheme();
  const source = use("source", () => ({ value: undefined as Source | undefined }));
  const filter = use<Filter>("filter", () => ({
    text: "",
    isRegex: false,
    Error: true,
    Warning: true,
    Info: true,
    Debug: true,
    Other: true,
  }));
  const open = ([file]: readonly UserFile[] = []) => file && (source.value = { file });
  open(droppedFiles());

  return (
    <box grow expand pad={12} gap={10} crossAlign="stretch">
      <box row crossAlign="center" gap={8}>
        <text weight="semibold" grow minWidth={0} noWrap maxLines={1}>
          {source.value ? (source.value.file?.name ?? "Sample") : "Log explorer"}
        </text>
        <Button onClick={() => (source.value = {})}>Sample</Button>
        <Button variant="primary" icon={FolderOpen} onClick={() => pickFiles().then(open)}>
          Open
        </Button>
      </box>
      {source.value ? (
        // Another source is another key, which drops all that was kept for the last one and stops its load.
        <Explorer
          key={source.value}
          source={source.value}
          filter={filter}
          onEncoding={(encoding) => (source.value = { ...source.value, encoding })}
        />
      ) : (
        <box
          grow
          mainAlign="center"
          crossAlign="center"
          gap={12}
          pad={20}
          color={theme.mutedText}
          textAlign="center"
          border={1}
          borderColor={theme.border}
          radius={theme.radius}
        >
          <Icon icon={ScrollText} size={40} />
          Drop a log file here, or try the sample of 1,000,000 lines.
        </box>
      )}
    </box>
  );
}
