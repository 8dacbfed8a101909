import { ref } from "imtsx";
import { Button, TextInput, Toggle } from "imtsx/widgets";

// Ordinary variables. The function below runs from the top on every frame.
const form = { name: "", tinted: true };
let reply = "What is your name?";

export default function App() {
  return (
    <box
      grow
      expand
      pad={20}
      gap={10}
      bg={form.tinted ? [220, 70, 55, 0.15] : "transparent"}
    >
      <text weight="bold">{reply}</text>
      <box row crossAlign="center" gap={10}>
        <TextInput label="Name" bind={ref(form, "name")} />
        <Button onClick={() => (reply = `Hello, ${form.name}!`)}>Greet</Button>
      </box>
      <Toggle label="Tinted" bind={ref(form, "tinted")} />
    </box>
  );
}
