import type { Switch } from "../../models/formula/parts";
import { zeros, type Vector } from "../../numeric/linear";
import { intervalOf, intervalsOf } from "../../points";
import type { Point } from "../../types";
import type { Basis } from "../basis";
import {
  needsUpperLimit,
  notIdentifiable,
  outOfRange,
  tooQuick,
  unsureOfSearch,
  type Experiment,
} from "../experiment";
import { Elimination } from "./elimination";
import { Features } from "./features";
import { gradientsOf, plainGradients, preciseGradients, type Gradients } from "./gradients";
import { sampled, type Grids } from "./lattice";
import { periodsWithin, repeated } from "./periods";
import { pointOfRow, tableOf, type Refined, type Source } from "./refinement";
import { endOf } from "./seeds";
import { firstSamples, survey } from "./survey";
import { Weight } from "./weight";

/** The error allowed in entries of size 1: well below what a certificate has to tell apart. */
const ACCURACY = 2e-12;
/** Smaller pivots are not refined on, in ordinary arithmetic and after the precise stage. */
const [PLAIN_FLOOR, PRECISE_FLOOR] = [1e-8, 1e-7];

/**
 * For any gradient, noise and number of settings: elimination on a lattice of samples. Where the entries are so nearly
 * dependent that this would magnify rounding, as on a narrow interval, a first stage is in double-length arithmetic.
 */
export class SampledBasis implements Basis {
  readonly size: number;
  readonly grids: Grids;
  readonly lines: readonly Grids[];
  readonly switches: readonly Switch[];
  readonly periods: Vector;
  readonly nodes: readonly Point[];
  private readonly weight?: Weight;
  private readonly elimination: Elimination;
  private gradients: Gradients;

  /** A rational curve brings its basis for constant noise, which is accurate already. */
  constructor(
    readonly experiment: Experiment,
    unweighted?: Basis,
  ) {
    const { curve, domain, noise } = experiment;
    const limits = intervalsOf(domain);
    this.size = curve.theta.length;
    this.weight = noise.power === 0 ? undefined : new Weight(experiment);
    this.gradients = unweighted ? gradientsOf(unweighted) : plainGradients(curve);
    this.periods = periodsWithin(curve, limits);
    const box = limits.map(({ lower, upper }, k) => ({
      lower,
      upper: Math.min(upper, lower + this.periods[k]),
    }));
    const features = new Features(
      experiment,
      box.map((side) => ({ lower: side.lower, upper: endOf(side) })),
    );

    const plain = this.source(PLAIN_FLOOR, true);
    const first = firstSamples(plain, features, box, unweighted?.grids[0] ?? []);
    let found = survey(plain, features, first);
    if (!unweighted && !this.isAccurate(found)) {
      this.gradients = preciseGradients(curve, new Elimination(tableOf(found.sheets), this.size, 0, true));
      const precise = this.source(PRECISE_FLOOR, false);
      // Rounding may have led the refinement astray.
      const { grids } = (found.isSettled ? found.sheets[0] : first).lattice;
      found = survey(precise, features, sampled(grids, this.size, precise.sample));
    }
    const { sheets, elimination, isSettled } = found;
    if (!isSettled && limits.length === 1) {
      throw limits[0].upper === Infinity ? needsUpperLimit("the curve never settles") : tooQuick();
    }
    if (!elimination.isComplete) throw features.isSure ? notIdentifiable() : tooQuick();
    if (!isSettled || !features.isSure) unsureOfSearch();

    this.elimination = elimination.withoutTable();
    this.grids = sheets[0].lattice.grids.map((grid, k) => repeated(grid, this.periods[k], limits[k].upper));
    this.lines = sheets.slice(1).map(({ lattice }) => lattice.grids);
    this.switches = features.switches.filter(({ axes }) => axes.length > 1);
    this.nodes = elimination.pivotRows.map((row) => pointOfRow(sheets, row));
  }

  at(u: Point, value: number[], slope?: number[], axis = 0): void {
    const { gradients, elimination } = this;
    gradients.write(u, value);
    elimination.apply(value);
    if (slope) {
      gradients.writeSlope(u, slope, axis);
      elimination.apply(slope);
    }
    if (!this.weight) return;
    const weight = this.weight.at(u);
    const fading = slope && weight > 0 ? this.weight.fading * this.experiment.curve.slope(u, axis) : 0;
    for (let j = 0; j < this.size; j++) {
      if (slope) slope[j] = weight * (slope[j] + fading * value[j]);
      value[j] *= weight;
    }
  }

  prediction(u: Point): number[] {
    const vector = zeros(this.size);
    this.gradients.write(u, vector);
    return this.elimination.apply(vector);
  }

  predictionSlope(u: number): number[] {
    const vector = zeros(this.size);
    this.gradients.writeSlope(u, vector, 0);
    return this.elimination.apply(vector);
  }

  express(coefficients: Vector): number[] {
    return this.elimination.apply(this.gradients.express(coefficients));
  }

  private source(floor: number, rescale: boolean): Source {
    const { size, gradients, experiment } = this;
    return {
      size,
      sample: (u, out) => {
        gradients.write(u, out);
        const weight = this.weight ? this.weight.at(u) : 1;
        for (let j = 0; j < size; j++) {
          if (Number.isFinite((out[j] *= weight))) continue;
          const isOpen = intervalOf(experiment.domain).upper === Infinity;
          throw isOpen ? needsUpperLimit("the curve grows without limit") : outOfRange();
        }
      },
      eliminate: (table) => new Elimination(table, size, floor, rescale),
    };
  }

  /** Whether ordinary arithmetic agrees with the precise kind at the pivots. */
  private isAccurate({ sheets, elimination, isSettled }: Refined): boolean {
    const { curve } = this.experiment;
    const { size, table, pivotRows, isComplete } = elimination;
    if (!isComplete || (!isSettled && sheets[0].lattice.grids.length === 1)) return false;
    return pivotRows.every((row) => {
      const u = pointOfRow(sheets, row);
      const weight = this.weight ? this.weight.at(u) : 1;
      const precise = elimination.applyPrecisely(curve.preciseGradient!(u, false));
      return precise.every((entry, j) => Math.abs(weight * entry - table[row * size + j]) < ACCURACY);
    });
  }
}
