import fc from "fast-check";

const whole = (min, max) => fc.integer({ min, max });
const often = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const factor = fc.constantFrom(0.5, 0.8, 1, 1.3, 2, -1);

const transform = fc.oneof(
  fc.record({
    x: whole(-40, 60),
    y: whole(-40, 60),
    rotate: often(fc.constantFrom(0.3, -1, 2.5, Math.PI / 2)),
    scale: fc.oneof(factor, fc.tuple(factor, factor)),
  }),
  fc.tuple(factor, fc.constantFrom(0, 0.3), fc.constantFrom(0, -0.4), factor, whole(-30, 30), whole(-30, 30)),
);

function boxes(depth) {
  if (depth === 0) return fc.constant([]);
  const box = fc.record({
    float: fc.tuple(whole(-10, 70), whole(-10, 50)),
    width: whole(20, 90),
    height: whole(20, 70),
    transform: often(transform),
    origin: often(fc.tuple(whole(0, 30), fc.constantFrom(0, "100%"))),
    scroll: fc.constantFrom(false, false, true),
    scrollbars: fc.constant(false),
    children: boxes(depth - 1),
  });
  return fc.array(box, { minLength: 1, maxLength: 2 });
}

/** Props for nested boxes, with `children`. Most have a transform, and some scroll. */
export const randomScene = boxes(3);
