/** The examples, in the order of a short tutorial. Each file is a whole program whose default export is its view. */
export const examples: readonly { file: string; title: string; group: string; summary: string }[] = [
  ...group("First steps", [
    ["hello.tsx", "Hello", "A view is a function of ordinary variables."],
    ["state.tsx", "State", "Variables, state of a component's own, and loading."],
    ["calls.tsx", "Calls", "The same frame without tags: if (button(…))."],
    ["gallery.tsx", "Widget gallery", "Every widget, in both themes."],
  ]),
  ...group("Tours", [
    ["layout.tsx", "Layout", "Rows, columns, growing and wrapping, to try out."],
    ["gradients.tsx", "Gradients and shadows", "What a box can be painted with."],
    ["animation.tsx", "Animation", "Change a value, and the picture eases there."],
    ["popups.tsx", "Popups", "Anchors, flipping, escaping clips, and stacking."],
    ["world-text.tsx", "World text", "Many scripts, both directions, and emoji."],
  ]),
  ...group("7GUIs", [
    ["counter.tsx", "Counter", "One variable and one button."],
    ["temperature.tsx", "Temperature converter", "Two fields that set each other."],
    ["flight-booker.tsx", "Flight booker", "Rules that are worked out on each frame."],
    ["timer.tsx", "Timer", "Time, and frames only while it runs."],
    ["crud.tsx", "CRUD", "A filtered list to create, update and delete in."],
    ["circle-drawer.tsx", "Circle drawer", "A canvas with undo, a context menu and a popup."],
    ["cells.tsx", "Cells", "A spreadsheet of 26 × 100 cells with formulas."],
  ]),
  ...group("Drawing", [
    ["vector-drawing.tsx", "Vector drawing", "Shapes, gradients and curves to drag."],
    ["glyph-explorer.tsx", "Glyph explorer", "The outlines and metrics of any font."],
    ["snake.tsx", "Snake", "A game on a pixel screen."],
  ]),
  ...group("Applications", [["log-explorer.tsx", "Log explorer", "Opens your own log, and filters a million lines."]]),
];

function group(name: string, entries: [file: string, title: string, summary: string][]): typeof examples {
  return entries.map(([file, title, summary]) => ({ file, title, group: name, summary }));
}
