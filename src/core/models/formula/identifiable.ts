import { addRow, norm, zeroMatrix } from "../../numeric/linear";
import { differentiate } from "./derivative";
import type { Expression } from "./expression";
import { termsOf } from "./graph";
import { Tape } from "./tape";

const TRIALS = 60;
const POINTS = 48;
/** A column of the gradient that adds less than this share of its length to the others repeats them. */
const DEPENDENT = 1e-10;
/** Its multiples fall evenly between whole numbers. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Whether some data could tell the parameters apart (structural identifiability). One theta at which the gradient
 * has full rank shows that, so thetas and settings are tried near 1 and near the formula's own numbers.
 */
export function isIdentifiable({ graph, mean, names, settings }: Expression): boolean {
  const tape = new Tape(names.flatMap((_, j) => differentiate(graph, [mean], graph.parameter(j))));
  const numbers = termsOf([mean]).flatMap(({ operation, value }) =>
    operation === "number" && value ? value : [],
  );
  let draws = 0;
  const fraction = (): number => (++draws * draws * GOLDEN) % 1;
  for (let trial = 0; trial < TRIALS; trial++) {
    const values = tape.prepare(names.map(() => 0.1 * 30 ** fraction()));
    const centres = [0, 0, ...numbers];
    const factor = zeroMatrix(names.length, names.length);
    for (let i = 0; i < POINTS; i++) {
      tape.run(
        values,
        settings.map(() => centres[trial % 2 ? i % centres.length : 0] + 0.05 * 200 ** fraction()),
      );
      const row = tape.outputs.map((place) => values[place]);
      if (row.every(Number.isFinite)) addRow(factor, row);
    }
    if (names.every((_, j) => factor[j][j] > DEPENDENT * norm(factor.map((line) => line[j])))) return true;
  }
  return false;
}
