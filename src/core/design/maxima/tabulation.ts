import { zeros, type Rows, type Vector } from "../../numeric/linear";
import type { Basis } from "../basis";
import { countOf, Lattice, sampled, withGrid, type Grids } from "../bases/lattice";
import { MOST_ON_LINES } from "../bases/refinement";
import { unsureOfSearch } from "../experiment";
import { isSeam } from "../seams";
import type { Sensitivity } from "../sensitivity";

/** The most points of a lattice that is common to many bases, and so finer than any one of them needs. */
const MOST_POINTS = 200_000;
/** The most entries that are kept between searches: 32 MB. */
const MOST_KEPT = 4_000_000;

/** A lattice, and the sensitivity at each of its points. */
export interface Sheet {
  readonly lattice: Lattice;
  readonly values: Vector;
}

/** The solver searches one box many times with new rows, so the last box's vectors are kept while its grids live. */
let kept = new WeakMap<Vector, Tabulation>();

/** The sensitivity on the grids' lattice, and on the bases' own lines. */
export function tabulate(sensitivity: Sensitivity, grids: Grids): Sheet[] {
  let tabulation = kept.get(grids[0]);
  if (!tabulation?.isFor(grids)) kept = new WeakMap([[grids[0], (tabulation = new Tabulation(grids))]]);
  return tabulation.sheetsOf(sensitivity);
}

class Tabulation {
  private readonly lattice: Lattice;
  private readonly tables = new Map<Grids, Map<Basis, Vector>>();
  private room = MOST_KEPT;

  constructor(private readonly grids: Grids) {
    this.lattice = new Lattice(thinned(grids));
  }

  isFor(grids: Grids): boolean {
    return grids.every((grid, k) => grid === this.grids[k]);
  }

  sheetsOf({ parts }: Sensitivity): Sheet[] {
    const lines = [...new Set(parts.flatMap(({ basis }) => basis.lines ?? []))];
    // Many scenarios' lines lie over one another, so a share of them serves.
    const count = lines.reduce((total, line) => total + countOf(line), 0);
    const every = Math.ceil(count / (2 * MOST_ON_LINES));
    if (every > 1) unsureOfSearch();
    const lattices = [
      this.lattice,
      ...lines.filter((_, n) => n % every === 0).map((line) => new Lattice(line)),
    ];
    return lattices.map((lattice) => {
      const values = zeros(lattice.count);
      for (const { basis, rows } of parts) addSquares(values, this.tableOf(lattice.grids, basis), rows);
      return { lattice, values };
    });
  }

  private tableOf(grids: Grids, basis: Basis): Vector {
    const known = this.tables.get(grids)?.get(basis);
    if (known) return known;
    const { table } = sampled(grids, basis.size, (u, out) => basis.at(u, out));
    if ((this.room -= table.length) >= 0) {
      this.tables.set(grids, (this.tables.get(grids) ?? new Map<Basis, Vector>()).set(basis, table));
    }
    return table;
  }
}

function addSquares(values: number[], table: Vector, rows: Rows): void {
  const size = table.length / values.length;
  for (const row of rows) {
    for (let i = 0, n = 0; i < values.length; i++) {
      let product = 0;
      for (let j = 0; j < size; j++) product += row[j] * table[n++];
      values[i] += product * product;
    }
  }
}

/** Drops every other value of the longest grid, but no seam, until the lattice is small enough. */
function thinned(grids: Grids): Grids {
  for (let times = 1; countOf(grids) > MOST_POINTS; times++) {
    const longest = grids.reduce((most, grid) => (grid.length > most.length ? grid : most));
    const keeps = (u: number, i: number): boolean => isSeam(longest[i - 1], u) || isSeam(u, longest[i + 1]);
    const halved = (withSeams: boolean): Vector =>
      longest.filter((u, i) => i % 2 === 0 || i === longest.length - 1 || (withSeams && keeps(u, i)));
    const hasRoom = halved(true).length < 0.9 * longest.length;
    if (!hasRoom || times > grids.length) unsureOfSearch();
    grids = withGrid(grids, grids.indexOf(longest), halved(hasRoom));
  }
  return grids;
}
