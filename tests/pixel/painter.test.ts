import fc from "fast-check";
import { BitmapFont, canvasFromText, ColorTable, defaultBitmapFont, fontFromSheet, Grid } from "imtsx/pixel";
import { Palette, PixelCanvas, PixelPainter } from "imtsx/pixel";
import "imtsx/testing";
import { describe, expect, test } from "vitest";

const SEEDED = { seed: 7, numRuns: 300 };
const DIGITS = Object.fromEntries([..."123456789"].map((digit) => [digit, Number(digit)]));
const art = (text) => canvasFromText(text, DIGITS);
const rows = ({ cells, width }) =>
  [...cells].map((color, at) => (at > 0 && at % width === 0 ? " " : "") + (color || ".")).join("");

function paint(width, height, draw) {
  const g = new PixelPainter(new PixelCanvas(width, height));
  draw(g);
  return g.target;
}
const drawn = (width, height, draw) => rows(paint(width, height, draw));

describe("Grid", () => {
  test("holds any values, rounds down, and has nothing outside", () => {
    const grid = new Grid(2, 2, (x, y) => `${x}${y}`);
    for (const x of [-0.5, 2, NaN, Infinity]) grid.set(x, 0, "lost");
    grid.set(1.9, 0.2, "set");
    expect(grid.cells).toEqual(["00", "set", "01", "11"]);
    expect([grid.get(0.5, 1.5), grid.get(2, 0), grid.get(NaN, 0)]).toEqual(["01", undefined, undefined]);
    expect(grid.map((value, x) => value.length + x).cells).toEqual([2, 4, 2, 3]);
    expect(grid.fill("a").cells).toEqual(["a", "a", "a", "a"]);
  });

  test("flips and crops", () => {
    expect(rows(art("123 456").flipX())).toBe("321 654");
    expect(rows(art("12 34 56").flipY())).toBe("56 34 12");
    expect(rows(art("123 456").crop(1, 1, 3, 1))).toBe("56.");
  });

  test("names what is wrong with a size or a picture", () => {
    expect(() => new PixelCanvas(1.5, 2)).toThrow("can't be 1.5×2");
    expect(() => new PixelCanvas(1e6, 1e6)).toThrow("past the limit of 100 million cells");
    expect(() => new Grid(2, 2, [1])).toThrow("takes 4 cells");
    expect(() => art("11 1")).toThrow("Row 2 of the picture has 1 pixels");
    expect(() => art("1x")).toThrow('has "x", with no colour');
  });
});

describe("shapes", () => {
  test("cover the pixels that they should", () => {
    expect(drawn(5, 3, (g) => g.line(0, 0, 4, 2, 1))).toBe("1.... .11.. ...11");
    expect(drawn(2, 1, (g) => g.line(1, 0, 1, 0, 1))).toBe(".1");
    expect(drawn(4, 3, (g) => g.rect(0, 0, 4, 3, 2))).toBe("2222 2..2 2222");
    expect(drawn(4, 2, (g) => g.fillRect(3, 1, -2, 1, 2))).toBe(".... .22.");
    expect(drawn(5, 5, (g) => g.circle(2, 2, 2, 3))).toBe(".333. 3...3 3...3 3...3 .333.");
    expect(drawn(3, 3, (g) => g.fillCircle(1.9, 1.2, 1.5, 3))).toBe(".3. 333 .3.");
    expect(drawn(3, 1, (g) => [g.circle(0, 0, 0, 3), g.circle(2, 0, -1, 3)])).toBe("3..");
  });

  test("that are huge still draw the part that shows", () => {
    expect(drawn(3, 3, (g) => g.line(0, 0, 1e15, 1e15, 1))).toBe("1.. .1. ..1");
    expect(drawn(3, 2, (g) => g.line(-1e300, 1, 1e300, 1, 1))).toBe("... 111");
    expect(drawn(2, 2, (g) => g.fillCircle(0, 0, 1e300, 1))).toBe("11 11");
    expect(drawn(2, 2, (g) => g.rect(0, 0, 1e300, 1e300, 1))).toBe("11 1.");
    expect(drawn(2, 1, (g) => g.sprite(art("12"), 0, 0, { width: 1e12 }))).toBe("11");
  });

  test.for([NaN, Infinity, -Infinity])("at %d draw nothing", (bad) => {
    const picture = drawn(2, 2, (g) => {
      g.pixel(bad, 0, 1);
      for (const name of ["line", "rect", "fillRect"]) g[name](0, 0, bad, 1, 1);
      g.fillCircle(0, 0, bad, 1);
      g.sprite(art("1"), 0, bad);
      g.text("H", bad, 0, 1);
    });
    expect(picture).toBe(".. ..");
  });
});

describe("sprites", () => {
  test("crop, flip and stretch", () => {
    const sheet = art("123 456");
    expect(drawn(2, 2, (g) => g.sprite(sheet, 0, 0, { crop: { x: 1, y: 0, width: 2, height: 2 } }))).toBe("23 56");
    expect(drawn(3, 2, (g) => g.sprite(sheet, 0, 0, { flipX: true, flipY: true }))).toBe("654 321");
    expect(drawn(4, 2, (g) => g.sprite(art("12"), 0, 0, { width: 4 }))).toBe("1122 1122");
    expect(drawn(3, 1, (g) => g.sprite(sheet, 0, 0, { crop: { x: 2, y: 0, width: 3, height: 1 } }))).toBe("3..");
  });

  test("leave out transparent colours and are remapped; a blit is neither", () => {
    const over = (method, setUp) =>
      drawn(3, 1, (g) => {
        g.clear(9);
        setUp(g);
        g[method](art(".12"), 0, 0);
      });
    const change = (g) => [g.setTransparent(0, false), g.setTransparent(1), g.remap(2, 1)];
    expect(over("sprite", () => {})).toBe("912");
    expect(over("sprite", change)).toBe(".91");
    expect(over("blit", change)).toBe(".12");
    expect(over("sprite", (g) => [change(g), g.resetColors()])).toBe("912");
  });

  test("a canvas can be blitted onto itself", () => {
    const g = new PixelPainter(art("1234"));
    g.blit(g.target, 1, 0);
    expect(rows(g.target)).toBe("1123");
  });
});

test("the camera moves drawings but not the clip, and drawTo sets both aside", () => {
  const other = new PixelCanvas(2, 1);
  const picture = drawn(4, 1, (g) => {
    g.camera = { x: 10, y: 5 };
    g.clip = { x: 1, y: 0, width: 2, height: 1 };
    expect(() => g.drawTo(other, () => [g.pixel(0, 0, 5), g.remap(64, 0)])).toThrow("from 0 to 63, not 64");
    g.line(0, 5, 11, 5, 1);
    expect(g.getPixel(11, 5)).toBe(1);
  });
  expect([picture, rows(other)]).toEqual([".1..", "5."]);
});

test("the top bits of source and target choose a colour table, after the masks", () => {
  const result = (source, target, masks = {}) => {
    const g = Object.assign(new PixelPainter(new PixelCanvas(12, 1).fill(target)), masks);
    for (const table of [0, 1, 2, 3]) g.tables[table] = new ColorTable((a, b) => table * 10 + a * 2 + b);
    g.fillRect(0, 0, 12, 1, source);
    return g.getPixel(5, 0);
  };
  expect([result(3, 1), result(64 + 3, 1), result(3, 128 + 1), result(64 + 3, 128 + 1)]).toEqual([7, 17, 27, 37]);
  expect(result(64 + 3, 128 + 1, { sourceMask: 2 })).toBe(25);
  expect(result(64 + 3, 128 + 1, { targetMask: 62 })).toBe(16);
});

describe("text", () => {
  test("uses a font of the user's, with alignment, lines and a stand-in", () => {
    const font = new BitmapFont({ a: art("11"), "?": art("1") }, { lineHeight: 1 });
    expect(drawn(5, 2, (g) => g.text("aé\na", 5, 0, 4, { font, textAlign: "right" }))).toBe(".44.4 ...44");
    expect(font.measure("aé\na")).toEqual({ width: 4, height: 2 });
  });

  test("cuts a font from a sheet", () => {
    const options = { width: 3, height: 1, proportional: true };
    const font = fontFromSheet(art(".1.1.1 ......"), "i😀 ", options);
    expect(drawn(8, 1, (g) => g.text("i 😀", 0, 0, 2, { font }))).toBe("2....2.2");
    expect(() => fontFromSheet(art("111"), "ab", options)).toThrow("1 cells of 3×1, too few for 2 characters");
  });

  test("the default font has a glyph of its own for all of printable ASCII", () => {
    const characters = [..."�", ...Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at))];
    expect(new Set(characters.map((character) => rows(defaultBitmapFont().glyph(character)))).size).toBe(96);
  });
});

describe("properties", () => {
  const near = fc.integer({ min: -4, max: 16 });
  const wild = fc.oneof(
    { weight: 8, arbitrary: near },
    { weight: 2, arbitrary: fc.double({ min: -20, max: 30 }) },
    { weight: 1, arbitrary: fc.constantFrom(NaN, Infinity, -Infinity, 1e308, -1e308, 2 ** 53, -(2 ** 31), 1e9) },
  );
  const canvases = fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 }), fc.uint8Array({ minLength: 36 }))
    .map(([width, height, bytes]) => new PixelCanvas(width, height, bytes.slice(0, width * height)));
  const drawings = {
    clear: (g) => g.clear(5),
    pixel: (g, [a, b]) => g.pixel(a, b, 5),
    line: (g, [a, b, c, d]) => g.line(a, b, c, d, 5),
    rect: (g, [a, b, c, d]) => g.rect(a, b, c, d, 5),
    fillRect: (g, [a, b, c, d]) => g.fillRect(a, b, c, d, 5),
    circle: (g, [a, b, c]) => g.circle(a, b, c, 5),
    fillCircle: (g, [a, b, c]) => g.fillCircle(a, b, c, 5),
    sprite: (g, [a, b, width, height]) => g.sprite(art("12 3."), a, b, { width, height, flipX: true }),
    blit: (g, [a, b, x, width]) => g.blit(art("123 456"), a, b, { crop: { x, y: 0, width, height: 2 } }),
    text: (g, [a, b]) => g.text("Wg\n#", a, b, 5),
  };

  test.for(Object.keys(drawings))("%s never escapes its clip, and is the same inside it", (name) => {
    const side = fc.integer({ min: 0, max: 14 });
    const clips = fc.record({ x: near, y: near, width: side, height: side });
    const cameras = fc.oneof(fc.constant({ x: 0, y: 0 }), fc.record({ x: wild, y: wild }));
    const property = fc.property(fc.tuple(wild, wild, wild, wild), clips, cameras, (numbers, area, camera) => {
      const draw = (clip) => paint(12, 10, (g) => drawings[name](Object.assign(g, { camera, clip }), numbers));
      const isInside = (x, y) => x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
      expect(rows(draw(area))).toBe(rows(draw(undefined).map((color, x, y) => (isInside(x, y) ? color : 0))));
    });
    fc.assert(property, SEEDED);
  });

  test("no shape touches a pixel twice, and a line is the same both ways", () => {
    const count = new ColorTable((_, target) => target + 1);
    const property = fc.property(fc.tuple(near, near, near, near), ([a, b, c, d]) => {
      for (const name of ["line", "rect", "fillRect", "circle", "fillCircle"]) {
        const { cells } = paint(12, 12, (g) => [(g.tables[0] = count), drawings[name](g, [a, b, c, d])]);
        expect(Math.max(...cells)).toBeLessThan(2);
      }
      expect(drawn(12, 12, (g) => g.line(a, b, c, d, 1))).toBe(drawn(12, 12, (g) => g.line(c, d, a, b, 1)));
    });
    fc.assert(property, SEEDED);
  });

  test("two flips change nothing, and a flipped sprite is the flipped canvas", () => {
    const property = fc.property(canvases, fc.constantFrom("flipX", "flipY"), (canvas, flip) => {
      const flipped = (source) => paint(source.width, source.height, (g) => g.blit(source, 0, 0, { [flip]: true }));
      expect(canvas.clone()[flip]()[flip]()).toEqual(canvas);
      expect(flipped(flipped(canvas))).toEqual(canvas);
      expect(flipped(canvas)).toEqual(canvas.clone()[flip]());
    });
    fc.assert(property, SEEDED);
  });
});

test("the font, the palette and the shapes look right", async () => {
  const sheet = paint(200, 150, (g) => {
    g.clear(1);
    const lines = [
      "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789",
      "abcdefghijklmnopqrstuvwxyz ←↑→↓♥é",
      "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
      "Six jumpy wizards vex the quick frog, Bob.",
    ];
    g.text(lines.join("\n"), 3, 3, 7);
    for (let color = 0; color < 64; color++) g.fillRect(3 + (color % 8) * 8, 44 + (color >> 3) * 8, 8, 8, color);
    for (let step = 0; step <= 4; step++) {
      g.line(72, 44, 72 + step * 12, 107, 52);
      g.line(72, 44, 120, 44 + step * 14, 44);
    }
    [3, 8, 15, 24, 31].forEach((radius) => g.circle(162, 76, radius, 29));
    [0, 1, 2, 3, 4, 6, 9, 14].forEach((radius, at) => g.fillCircle(4 + at * (at + 5), 130, radius, 12));
    g.rect(112, 115, 84, 31, 6);
    g.fillRect(114, 117, 80, 27, 37);
    g.tables[1] = new ColorTable((_, target) => (target % 8 > 1 ? target - 2 : 0));
    g.fillCircle(116, 130, 22, 64);
    g.sprite(defaultBitmapFont().glyph("R"), 146, 121, { height: 18 });
    g.sprite(defaultBitmapFont().glyph("R"), 164, 121, { height: 18, flipX: true });
  });
  const enlarged = paint(600, 450, (g) => g.blit(sheet, 0, 0, { width: 600 }));
  await expect(new Palette().toImage(enlarged)).toMatchScreenshot("sheet");
});

test("a colour that is not a number throws, and says how to get one", () => {
  const g = new PixelPainter(new PixelCanvas(2, 2));
  expect(() => g.fillRect(0, 0, 1, 1, "red")).toThrow('not "red". palette.nearest("red") gives one.');
  for (const draw of [() => g.pixel(0, 0), () => g.text("a", 0, 0), () => g.line(0, 0, 1, 1), () => g.clear(null)]) {
    expect(draw).toThrow("takes a colour's number");
  }
});
