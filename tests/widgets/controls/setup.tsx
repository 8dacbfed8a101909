import { ref } from "imtsx";
import { render } from "imtsx/testing";

/** Renders a widget that is bound to `state.value`, and records what its handlers hear. */
export async function edit(Widget, value, props = {}, { dir = "ltr", ...options } = {}) {
  const state = { value };
  const [changes, commits] = [[], []];
  const { commits: hasCommits, ...given } = props;
  const handlers = {
    onChange: (next) => changes.push(next),
    ...(hasCommits && { onCommit: (next) => commits.push(next) }),
  };
  const ui = await render(
    () => (
      <box dir={dir} pad={10} expand>
        <Widget id="it" label="It" bind={ref(state, "value")} {...handlers} {...given} />
      </box>
    ),
    { width: 320, height: 120, reducedMotion: true, ...options },
  );
  /** The value after each of some keys. */
  const press = async (...keys) => {
    const values = [];
    for (const key of keys) {
      await ui.user.keyboard(key);
      values.push(state.value);
    }
    return values;
  };
  return { ui, user: ui.user, state, changes, commits, press, props: given };
}

/** Renders a call form, and counts the passes in which it returned true. */
export async function call(draw, options) {
  const seen = { count: 0 };
  const ui = await render(() => <box>{() => void (draw() && seen.count++)}</box>, {
    width: 320,
    height: 320,
    reducedMotion: true,
    ...options,
  });
  return { ui, user: ui.user, seen };
}
