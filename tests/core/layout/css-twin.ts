const css = (value) => (typeof value === "number" ? `${value}px` : value);
const spread = { between: "space-between", around: "space-around", evenly: "space-evenly" };
const equalTracks = (value) => (typeof value === "number" ? `repeat(${value}, minmax(0, 1fr))` : value);

function declarations(props, inRow, isLeaf) {
  const pixelSize = typeof (inRow ? props.width : props.height) === "number";
  const alignment = (value = props.grid ? "normal" : "start") => spread[value] ?? value;
  return {
    display: isLeaf ? "block" : props.grid ? "grid" : "flex",
    "grid-template-columns": props.grid === true ? "none" : equalTracks(props.grid),
    "grid-template-rows": equalTracks(props.gridRows),
    "grid-auto-columns": css(props.gridAutoColumns),
    "grid-auto-rows": css(props.gridAutoRows),
    "grid-auto-flow": props.gridFlow,
    "grid-column": props.gridColumn,
    "grid-row": props.gridRow,
    "justify-items": props.justifyItems,
    "justify-self": props.justifySelf,
    "box-sizing": "border-box",
    position: props.float ? "absolute" : "relative",
    "flex-direction": props.row ? "row" : "column",
    "flex-wrap": props.wrap && "wrap",
    direction: props.dir,
    gap: props.gap?.map(css).join(" "),
    padding: props.pad?.map(css).join(" "),
    margin: props.margin?.map(css).join(" "),
    width: css(props.width),
    height: css(props.height),
    "min-width": css(props.minWidth),
    "max-width": css(props.maxWidth),
    "min-height": css(props.minHeight),
    "max-height": css(props.maxHeight),
    "flex-basis": css(props.basis),
    "flex-grow": props.grow,
    "flex-shrink": props.shrink ?? (pixelSize ? 0 : 1),
    "aspect-ratio": props.aspect,
    "justify-content": alignment(props.mainAlign),
    "align-items": alignment(props.crossAlign),
    "align-self": props.selfAlign,
    "align-content": alignment(props.lineAlign),
    overflow: (props.clip || props.scroll) && "hidden",
    ...Object.fromEntries(Object.entries(props.float ?? {}).map(([side, value]) => [side, css(value)])),
  };
}

/** The markup that says in CSS what a tree says in props. `textMarkup` gives the inside of a text. */
export function cssTwin({ props, children, text, image }, textMarkup = (words) => words, inRow = false) {
  const style = Object.entries(declarations(props, inRow, text !== undefined || image !== undefined))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}:${value}`)
    .join(";");
  if (image) return `<canvas data-box width="${image.width}" height="${image.height}" style="${style}"></canvas>`;
  const inside = children.map((child) => cssTwin(child, textMarkup, props.row)).join("");
  return `<div data-box style="${style}">${text === undefined ? inside : textMarkup(text)}</div>`;
}

/** For each piece of markup, `[x, y, width, height]` of every box in tree order, from the first one's corner. */
export function rectsInChromium(page, markups) {
  return page.evaluate(
    (all) =>
      all.map((markup) => {
        document.body.innerHTML = markup;
        const rects = [...document.querySelectorAll("[data-box]")].map((box) => box.getBoundingClientRect());
        return rects.map(({ x, y, width, height }) => [x - rects[0].x, y - rects[0].y, width, height]);
      }),
    markups,
  );
}

/** For each piece of markup and each box, whether it is wider than its area in a grid, or is a grid too narrow for its columns. */
export function tightInGrids(page, markups) {
  return page.evaluate(
    (all) =>
      all.map((markup) => {
        document.body.innerHTML = markup;
        const sum = (...lengths) => lengths.reduce((total, length) => total + (parseFloat(length) || 0), 0);
        return [...document.querySelectorAll("[data-box]")].map((box) => {
          const { display, gridTemplateColumns, columnGap, paddingLeft, paddingRight } = getComputedStyle(box);
          const { x, width } = box.getBoundingClientRect();
          const columns = gridTemplateColumns.split(" ");
          const needed = sum(...columns, paddingLeft, paddingRight) + sum(columnGap) * (columns.length - 1);
          if (display === "grid" && needed > width + 0.05) return true;
          if (box.parentElement.style.display !== "grid") return false;
          if (box.style.position === "absolute") return Boolean(box.style.gridColumn);
          // A relative offset refers to the area, and moves nothing else.
          box.style.left = "100%";
          const area = box.getBoundingClientRect().x - x;
          return sum(width, box.style.marginLeft, box.style.marginRight) > area + 0.05;
        });
      }),
    markups,
  );
}
