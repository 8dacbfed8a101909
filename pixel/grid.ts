const MAX_CELLS = 100_000_000;

/** What holds a grid's values, row by row from the top: an array or a typed array. */
export interface GridCells<T> extends Iterable<T> {
  readonly length: number;
  [index: number]: T;
}

/** The number of cells. Throws for a size that no grid can have. */
export function checkedArea(width: number, height: number): number {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new RangeError(`A grid or canvas can't be ${width}×${height}: each side must be a whole number above 0.`);
  }
  if (width * height > MAX_CELLS) {
    throw new RangeError(`A grid or canvas of ${width}×${height} is past the limit of 100 million cells.`);
  }
  return width * height;
}

/**
 * A rectangle of any values, such as a tile map. Coordinates round down; outside it, reads give undefined and writes
 * do nothing.
 *
 * @example
 * const level = new Grid(16, 16, (x, y) => (y === 15 ? "ground" : "air"));
 * if (level.get(hero.x / 8, hero.y / 8 + 1) === "air") hero.y++;
 */
export class Grid<T> {
  readonly width: number;
  readonly height: number;
  /** The value at `x`, `y` is at `y * width + x`. */
  readonly cells: GridCells<T>;

  /** Takes a function that makes each value, or the cells themselves, which it does not copy. */
  constructor(width: number, height: number, cells: ((x: number, y: number) => T) | GridCells<T>) {
    const length = checkedArea(width, height);
    if (typeof cells !== "function" && cells?.length !== length) {
      throw new TypeError(`A ${width}×${height} grid takes ${length} cells, or a function that makes each.`);
    }
    this.width = width;
    this.height = height;
    this.cells =
      typeof cells === "function"
        ? Array.from({ length }, (_, at) => cells(at % width, Math.floor(at / width)))
        : cells;
  }

  /** Whether it has a cell there. */
  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  /** The value there. */
  get(x: number, y: number): T | undefined {
    return this.contains(x, y) ? this.cells[Math.floor(y) * this.width + Math.floor(x)] : undefined;
  }

  /** Replaces the value there. */
  set(x: number, y: number, value: T): void {
    if (this.contains(x, y)) this.cells[Math.floor(y) * this.width + Math.floor(x)] = value;
  }

  /** Puts one value in every cell. */
  fill(value: T): this {
    for (let at = 0; at < this.cells.length; at++) this.cells[at] = value;
    return this;
  }

  /** Visits each cell, row by row from the top. */
  forEach(visit: (value: T, x: number, y: number) => void): void {
    for (let y = 0, at = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) visit(this.cells[at++]!, x, y);
    }
  }

  /** A new grid of the same size. */
  map<Result>(convert: (value: T, x: number, y: number) => Result): Grid<Result> {
    return new Grid(this.width, this.height, (x, y) => convert(this.cells[y * this.width + x]!, x, y));
  }

  /** Swaps left and right, in place. */
  flipX(): this {
    const { width } = this;
    this.forEach((_, x, y) => x < width >> 1 && this.swap(y * width + x, y * width + width - 1 - x));
    return this;
  }

  /** Swaps top and bottom, in place. */
  flipY(): this {
    const { width, height } = this;
    this.forEach((_, x, y) => y < height >> 1 && this.swap(y * width + x, (height - 1 - y) * width + x));
    return this;
  }

  private swap(a: number, b: number): void {
    [this.cells[a], this.cells[b]] = [this.cells[b]!, this.cells[a]!];
  }
}
