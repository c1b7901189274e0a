/** A sheet's values, with ways to find them by the labels beside and above them. A blank is null. */
export function byLabels(grid: any[][]) {
  function find(text: string): [number, number] {
    const row = grid.findIndex((cells) => cells.includes(text));
    if (row < 0) throw new Error(`The sheet has no cell "${text}".`);
    return [row, grid[row].indexOf(text)];
  }
  return {
    grid,
    find,
    beside: (label: string) => grid[find(label)[0]][find(label)[1] + 1],
    /** The rows of the table under a heading, without its header and as far as it goes unbroken. */
    under(heading: string, columns = 2) {
      const [row, column] = find(heading);
      const rows = grid.slice(row + 2).map((cells) => cells.slice(column, column + columns));
      const end = rows.findIndex(
        ([first, second]) => first === null || (typeof first === "string" && second === null),
      );
      return end < 0 ? rows : rows.slice(0, end);
    },
  };
}

export const RUN_SHEET = "Run sheet (fixed values)";
