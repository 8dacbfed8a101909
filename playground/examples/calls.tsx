import { box, isHovered, modAttrs, ref, text } from "imtsx";
import { button, checkbox, textInput, useTheme } from "imtsx/widgets";

let todos = [
  { title: "Try the tags", done: true },
  { title: "Try the calls", done: false },
];
const draft = { value: "" };

function add() {
  if (draft.value.trim())
    todos.push({ title: draft.value.trim(), done: false });
  draft.value = "";
}

// Each call draws at once, and tells what happened. Tags and calls mix freely.
export default function Calls() {
  const theme = useTheme();
  box(
    { width: "100%", maxWidth: 420, pad: 20, gap: 4, crossAlign: "stretch" },
    () => {
      box({ row: true, gap: 8, margin: [0, 0, 8, 0] }, () => {
        textInput("New task", draft, {
          hideLabel: true,
          placeholder: "New task",
          grow: true,
          onSubmit: add,
        });
        if (button("Add", { variant: "primary" })) add();
      });

      for (const todo of todos) {
        box(
          {
            key: todo,
            row: true,
            crossAlign: "center",
            pad: [0, 0, 0, 8],
            radius: theme.radius,
          },
          () => {
            // Queries are about the open box, and `modAttrs` changes it.
            if (isHovered()) modAttrs({ bg: theme.hoverTint });
            checkbox(todo.title, ref(todo, "done"), { grow: true });
            if (button("Remove", { variant: "ghost" }))
              todos = todos.filter((other) => other !== todo);
          },
        );
      }

      text(`${todos.filter((todo) => !todo.done).length} left to do`, {
        color: theme.mutedText,
        pad: 8,
      });
    },
  );
}
