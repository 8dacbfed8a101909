import { toRgba } from "imtsx";
import { render } from "imtsx/testing";
import { Button, darkTheme, fromTheme, lightTheme, Themed, useTheme } from "imtsx/widgets";
import { describe, expect, test, vi } from "vitest";
import { resolveTheme } from "../../widgets/theme.ts";

const small = { width: 40, height: 40 };

/** Colours laid over each other, the lowest first. */
function flatten(...layers) {
  const over = (under, [red, green, blue, alpha]) =>
    [red, green, blue].map((top, at) => under[at] + ((top - under[at]) * alpha) / 255);
  return layers.map((layer) => toRgba(layer)).reduce(over, [0, 0, 0]);
}

/** As WCAG 2 defines it. */
function contrast(ink, ground) {
  const linear = (byte) => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = ([red, green, blue]) => 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  const both = [luminance(flatten(...ground, ink)), luminance(flatten(...ground))];
  return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05);
}

test("the measure of contrast gives the known ratios", () => {
  expect(contrast("black", ["white"])).toBeCloseTo(21);
  expect(contrast("#767676", ["white"])).toBeCloseTo(4.54);
});

describe.for([
  ["light", lightTheme],
  ["dark", darkTheme],
])("the %s theme meets WCAG AA", ([, tokens]) => {
  const theme = resolveTheme(tokens);
  /** The pairs that fall short, of each ink on the background and the surface, bare and under each tint. */
  const failures = (least, inks, tints) =>
    inks.flatMap((ink) =>
      ["background", "surface"].flatMap((base) =>
        [[base], ...tints.map((tint) => [base, tint])].flatMap((ground) => {
          const ratio = contrast(
            theme[ink],
            ground.map((name) => theme[name]),
          );
          return ratio >= least ? [] : `${ink} on ${ground.join(" + ")}: ${ratio.toFixed(2)}`;
        }),
      ),
    );

  test("for text on every ground and tint", () => {
    expect([
      ...failures(4.5, ["text"], ["hoverTint", "pressTint", "selectedTint", "selection"]),
      ...failures(4.5, ["mutedText"], ["hoverTint", "pressTint", "selectedTint"]),
      ...failures(4.5, ["accent"], ["hoverTint", "selectedTint"]),
      ...failures(4.5, ["danger", "warning", "success"], ["hoverTint"]),
    ]).toEqual([]);
  });

  test("for text on filled shapes", () => {
    for (const fill of ["accent", "danger", "warning", "success"]) {
      expect(contrast(theme.onAccent, [theme[fill]]), fill).toBeGreaterThanOrEqual(4.5);
    }
  });

  test.for([
    { variant: "default" },
    { variant: "primary" },
    { variant: "danger" },
    { variant: "ghost" },
    { pressed: true },
  ])("for a button with %o as it is drawn: at rest, hovered and held", async (props) => {
    const ink = [["rect", { width: 24, height: 24, fill: "currentColor" }]];
    const view = (
      <Themed theme={tokens} grow expand>
        <Button id="it" label="It" icon={ink} {...props} />
      </Themed>
    );
    const ui = await render(view, { ...small, reducedMotion: true });
    const colorAt = (x) =>
      `rgb(${ui
        .image()
        .data.subarray(4 * (16 * small.width + x))
        .slice(0, 3)})`;
    for (const act of [ui.user.unhover, ui.user.hover, ui.user.pointerDown]) {
      await act("it");
      expect(contrast(colorAt(16), [colorAt(4)])).toBeGreaterThanOrEqual(4.5);
    }
  });

  test("for the edges of controls, focus rings and the filled part of a track", () => {
    expect([...failures(3, ["controlBorder"], []), ...failures(3, ["accent"], ["pressTint", "selection"])]).toEqual([]);
  });
});

describe("Themed", () => {
  const seen = {};
  const Probe = ({ name }) => void (seen[name] = useTheme());

  test.for([
    ["light", true, lightTheme],
    ["dark", false, darkTheme],
    ["system", false, lightTheme],
    ["system", true, darkTheme],
  ])("%s on a system with dark %s gives its tokens and paints its background", async ([theme, dark, tokens]) => {
    const ui = await render(
      <Themed theme={theme} grow expand>
        <Probe name="in" />
      </Themed>,
      { ...small, dark },
    );
    expect(seen.in).toMatchObject(tokens);
    expect([...ui.image().data.subarray(0, 4)]).toEqual(toRgba(tokens.background));
  });

  test("overrides hold for a subtree, over the theme around it, and reach the tints", async () => {
    await render(
      <Themed theme="dark">
        <Themed theme={{ accent: "#00ff00", radius: 0 }}>
          <Probe name="in" />
        </Themed>
        <Probe name="after" />
      </Themed>,
      small,
    );
    expect(seen.in).toMatchObject({
      ...darkTheme,
      accent: "#00ff00",
      radius: 0,
      selection: expect.stringMatching(/^#00ff00/),
    });
    expect(seen.after).toMatchObject(darkTheme);
  });

  test("a look is derived once for as long as the theme's values stay", async () => {
    const derive = vi.fn((theme) => ({ bg: theme.accent }));
    const useLook = fromTheme(derive);
    const Card = () => <box {...useLook()} />;
    let accent = "red";
    const ui = await render(
      () => (
        <Themed theme={{ accent }}>
          <Card />
          <Card />
        </Themed>
      ),
      small,
    );
    ui.frame();
    accent = "blue";
    ui.frame();
    expect(derive.mock.results.map(({ value }) => value.bg)).toEqual(["red", "blue"]);
  });

  test.for([
    ["sepia", '"sepia"'],
    [{ accent: "blurple" }, '"blurple"'],
    [{ radius: -1 }, '"radius"'],
    [{ acent: "red" }, '"acent"'],
  ])("warns of %j, and goes on without it", async ([theme, named]) => {
    const ui = await render(
      <Themed theme={theme}>
        <Probe name="in" />
      </Themed>,
      small,
    );
    expect(ui.warnings).toEqual([expect.stringContaining(named)]);
    expect(seen.in).toMatchObject(lightTheme);
  });
});
