import { Button } from "imtsx/widgets";

let count = 0;

export default function Counter() {
  return (
    <box row crossAlign="center" pad={20} gap={12}>
      <text
        role="status"
        minWidth={48}
        size={24}
        weight="semibold"
        textAlign="center"
      >
        {count}
      </text>
      <Button onClick={() => count++}>Count</Button>
    </box>
  );
}
