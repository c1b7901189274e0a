/** What a cell holds. A blank is null or "". */
export type Cell = number | string | boolean | null;

/** An argument: omitted, one cell, a row, or a range as an array of rows. */
export type Cells = Cell | undefined | readonly Cell[] | readonly (readonly Cell[])[];

/** A result that spills: rows of equal length, padded with "". */
export type Table = (number | string)[][];
