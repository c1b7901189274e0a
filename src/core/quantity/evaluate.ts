import type { Curve } from "../models/model";
import { addScaled, zeros, type Vector } from "../numeric/linear";
import { contains } from "../points";
import type { Domain, Point } from "../types";
import type { Formula, Program } from "./compile";
import { gradientAt, type Absence } from "./feature";

export interface QuantityValue {
  readonly value: number;
  /** In the model's parameters. */
  readonly gradient: readonly number[];
  /** A setting in the domain whose response alone tells the quantity, so that all the runs may belong there. */
  readonly anchor?: Point;
}

/** Gradients whose entries' ratios agree this closely are parallel but for rounding. */
const PARALLEL = 1e-12;

/** The value and, by the chain rule from the innermost call outwards, the gradient. */
export function evaluate({ steps, result }: Program, curve: Curve, domain: Domain): QuantityValue | Absence {
  const size = curve.theta.length;
  const values = [...curve.theta];
  const gradients: Vector[] = [];
  const settings: Point[] = [];

  function run({ inputs, tape }: Formula): QuantityValue {
    const computed = tape.prepare(values);
    const gradient = zeros(size);
    inputs.forEach((input, n) => {
      const partial = computed[tape.outputs[n + 1]];
      if (input < size) gradient[input] += partial;
      else addChained(gradient, partial, gradients[input - size]);
    });
    return { value: computed[tape.outputs[0]], gradient };
  }

  for (const step of steps) {
    const given = step.arguments.map(run);
    const numbers = given.map(({ value }) => value);
    const feature = numbers.every(Number.isFinite) ? step.read(curve, domain, numbers) : NOT_A_NUMBER;
    if (typeof feature === "string") return feature;
    const gradient = [...feature.gradient];
    given.forEach((argument, n) => addChained(gradient, feature.slopes[n], argument.gradient));
    values.push(feature.value);
    gradients.push(gradient);
    if (feature.setting !== undefined && contains(domain, feature.setting)) settings.push(feature.setting);
  }
  const { value, gradient } = run(result);
  if (!Number.isFinite(value)) return NOT_A_NUMBER;
  if (!gradient.every(Number.isFinite)) return "it has no derivative in the parameters";
  return {
    value,
    gradient,
    anchor: settings.find((setting) => isParallel(gradient, gradientAt(curve, setting))),
  };
}

const NOT_A_NUMBER: Absence = "it divides by 0, overflows, or takes a root or logarithm of a negative number";

/** What stays still adds nothing, even where the slope is infinite, as that of a root is at 0. */
function addChained(total: number[], slope: number, gradient: Vector): void {
  if (gradient.some((entry) => entry !== 0)) addScaled(total, slope, gradient);
}

function isParallel(first: Vector, second: Vector): boolean {
  const j = second.findIndex((entry) => entry !== 0);
  const ratio = first[j] / second[j];
  return (
    !!ratio && first.every((entry, k) => Math.abs(entry - ratio * second[k]) <= PARALLEL * Math.abs(entry))
  );
}
