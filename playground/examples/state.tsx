import { ref, use, useAsync, useData } from "imtsx";
import {
  Button,
  Checkbox,
  SegmentedControl,
  Spinner,
  Toggle,
  useTheme,
} from "imtsx/widgets";

// 1. Ordinary variables come first. Change one in a handler, and the next frame shows it.
const page = { showsCounters: true, word: "tea" };
const tasks = [{ name: "Water the plants" }, { name: "Call the plumber" }];

// 2. `use` keeps an object for one component, until a frame goes by without it.
function Counter() {
  const own = use("counter", () => ({ clicks: 0 }));
  return <Button onClick={() => own.clicks++}>Clicked {own.clicks}</Button>;
}

// 3. `useData` hangs state on an object of yours, and keeps it for as long as that lives.
function Task({ task }: { task: { name: string } }) {
  const extra = useData(task, "task", () => ({ done: false }));
  return <Checkbox label={task.name} bind={ref(extra, "done")} />;
}

// 4. `useAsync` loads once for each key.
function Lookup({ word }: { word: string }) {
  const { value, loading } = useAsync(word, () => countLetters(word));
  return loading ? <Spinner size={20} /> : <text role="status">{value}</text>;
}

async function countLetters(word: string) {
  await new Promise((done) => setTimeout(done, 400));
  return `“${word}” has ${word.length} letters.`;
}

export default function State() {
  const note = { color: useTheme().mutedText };
  return (
    <box grow expand scroll="y" pad={20} gap={10}>
      <Toggle
        label="Show the counters and the tasks"
        bind={ref(page, "showsCounters")}
      />
      <text {...note}>
        Hide them and show them again: the counters start afresh, and the ticks
        stay.
      </text>
      {page.showsCounters && (
        <>
          <box row gap={8}>
            <Counter />
            <Counter />
          </box>
          {tasks.map((task) => (
            <Task key={task} task={task} />
          ))}
        </>
      )}
      <SegmentedControl
        label="Look up"
        options={["tea", "coffee", "cocoa"]}
        bind={ref(page, "word")}
        margin={[16, 0, 0, 0]}
      />
      <Lookup word={page.word} />
    </box>
  );
}
