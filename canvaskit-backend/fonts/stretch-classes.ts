/** Percent of normal width, by the OS/2 table's width class. */
export const STRETCH_BY_CLASS: readonly number[] = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
