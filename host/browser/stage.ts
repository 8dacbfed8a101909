import type { Point, Size } from "../../core/base/geometry.ts";
import { Cleanup } from "./cleanup.ts";
import { styledElement } from "./styled-element.ts";

/** For a side on which the container has no size to give. */
const DEFAULT_SIZE: Size = { width: 640, height: 400 };

export interface StageSize extends Size {
  scale: number;
}

/** The app's own element in the page. Its size never depends on its content, so it can't feed its own growth. */
export class Stage {
  readonly element = styledElement("div", {
    display: "block",
    position: "relative",
    boxSizing: "border-box",
    margin: "0",
    padding: "0",
    border: "0",
    outline: "none",
    contain: "strict",
    containIntrinsicSize: `${DEFAULT_SIZE.width}px ${DEFAULT_SIZE.height}px`,
    overflow: "clip",
  });
  /** The app is the whole page. */
  readonly fillsWindow: boolean;
  private size = DEFAULT_SIZE;
  private readonly container: Element | ShadowRoot;

  constructor(container: Element | ShadowRoot) {
    this.container = container;
    this.fillsWindow = container === container.ownerDocument.body;
    const { style } = this.element;
    Object.assign(style, { width: "100%", height: "100%" });
    if (this.fillsWindow) Object.assign(style, { position: "fixed", left: "0", top: "0" });
    // Mobile browsers flash a grey box over what is tapped.
    style.setProperty("-webkit-tap-highlight-color", "transparent");
  }

  /** Enters the page. `onChange` comes before the browser paints a new size or pixel ratio. */
  attach(cleanup: Cleanup, onChange: () => void): void {
    const { container, element } = this;
    container.append(element);
    cleanup.add(() => element.remove());

    const observer = new ResizeObserver(onChange);
    observer.observe(element);
    observer.observe(
      "host" in container && container.nodeType !== Node.ELEMENT_NODE ? container.host : (container as Element),
    );
    cleanup.add(() => observer.disconnect());

    const ratioWatch = new Cleanup();
    const watchRatio = (): void => {
      ratioWatch.run();
      ratioWatch.listen(matchMedia(`(resolution: ${devicePixelRatio}dppx)`), "change", () => {
        watchRatio();
        onChange();
      });
    };
    watchRatio();
    cleanup.add(() => ratioWatch.run());
    // Safari changes the ratio on zoom without telling the media query.
    cleanup.listen(window, "resize", onChange);
  }

  /** Takes a size of its own, and stops following the container. */
  setSize({ width, height }: Size): void {
    Object.assign(this.element.style, { width: `${width}px`, height: `${height}px` });
  }

  /** The size before any transform. While the element is hidden, the last one that it had. */
  measure(): StageSize {
    const { element } = this;
    if (element.getClientRects().length > 0) {
      // A container with only a `min-height` gives no height to take a percentage of.
      Object.assign(element.style, { minWidth: "0", minHeight: this.fillsWindow ? "0" : "inherit" });
      const computed = getComputedStyle(element);
      if (!(parseFloat(computed.width) >= 1)) element.style.minWidth = `${DEFAULT_SIZE.width}px`;
      if (!(parseFloat(computed.height) >= 1)) element.style.minHeight = `${DEFAULT_SIZE.height}px`;
      this.size = { width: parseFloat(computed.width), height: parseFloat(computed.height) };
    }
    return { ...this.size, scale: devicePixelRatio };
  }

  /** From the page's viewport to the app's window, through any scrolling and scaling. */
  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return {
      x: (clientX - left) * (width ? this.size.width / width : 1),
      y: (clientY - top) * (height ? this.size.height / height : 1),
    };
  }

  /** The element of the app that has the page's focus. */
  get focused(): Element | undefined {
    const active = (this.element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
    return active && this.element.contains(active) ? active : undefined;
  }
}
