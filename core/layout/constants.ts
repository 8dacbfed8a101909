/** Stands for a size that is unset or not known yet. No real size is negative, so `size < 0` tests for it. */
export const INDEFINITE = -1;

/** An indefinite height that the parent has nevertheless settled, so a wrapping column has to keep to it. */
export const FLEXED = -2;

/** Sums of fractions drift: a difference below this is no difference. */
export const EPSILON = 1e-6;

/**
 * A box whose width depends on its height measures all that is inside it more than once. To keep time linear, one with
 * more than this many such boxes nested in it keeps the width that it had before its height was known.
 */
export const MAX_HEIGHT_LINKS = 8;

/** Such a grid measures its children more often than a flexbox does, so it counts as this many. */
export const LINKS_OF_GRID = 2;
