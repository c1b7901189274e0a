import { Matrix, QrDecomposition } from "ml-matrix";
import { dot } from "../../numeric/linear";
import type { Guess } from "../search/guess";
import type { Expression } from "./expression";
import { dependsOnSetting, isNumber, termsOf, type Term } from "./graph";

/** The weight of an equation that is to count only where no other does. */
const FAINT = 1e-3;

/** The logarithm of a term's size, as coefficients of the logarithms of: each parameter, y, e and each setting. */
type Size = readonly number[];

/**
 * Starting values for a formula about which nothing else is known. A parameter matters when the terms that are
 * added are of like size, what goes into EXP and its kin is near 1, and the whole is of the size of the
 * response. On a log scale those are linear equations, and each start solves them for other typical settings.
 */
export function balancedStarts({ mean, names, settings }: Expression): (guess: Guess) => number[] {
  const count = names.length;
  const [response, constant, setting] = [count, count + 1, count + 2];
  const only = (place: number, value = 1): Size =>
    Array.from({ length: setting + settings.length }, (_, k) => (k === place ? value : 0));
  const plus = (a: Size, factor: number, b: Size): Size => a.map((entry, k) => entry + factor * b[k]);
  const unit = only(constant, 0);
  const balances: Size[] = [];
  const sizes = new Map<Term, Size>();

  function sizeOf({ operation, operands, value }: Term): Size {
    const [a, b, c] = operands.map((operand) => sizes.get(operand) ?? unit);
    switch (operation) {
      case "number":
        return only(constant, Math.log(Math.abs(value) || 1));
      case "setting":
        return only(setting + value);
      case "parameter":
        return only(value);
      case "add":
      case "subtract":
        balances.push(plus(a, -1, b));
        return dependsOnSetting(operands[1]) ? b : a;
      case "multiply":
      case "divide":
        return plus(a, operation === "divide" ? -1 : 1, b);
      case "select":
        return isNumber(operands[2]) ? b : c;
      case "negate":
      case "abs":
        return a;
      case "square":
      case "sqrt":
        return plus(unit, operation === "sqrt" ? 0.5 : 2, a);
      case "power":
        if (isNumber(operands[1])) return plus(unit, operands[1].value, a);
        if (!dependsOnSetting(operands[1]) || isNumber(operands[0])) balances.push(b);
        if (!dependsOnSetting(operands[1])) return a;
        balances.push(a);
        return unit;
      default:
        balances.push(a);
        return unit;
    }
  }

  for (const term of termsOf([mean])) sizes.set(term, sizeOf(term));
  balances.push(plus(sizes.get(mean) ?? unit, -1, only(response)));
  const equations = balances.filter((size) => size.every(Number.isFinite));
  // The faint last rows leave at 1 any parameter that the balances do not fix.
  const rows = [...equations, ...names.map((_, j) => only(j, FAINT))].map((size) => size.slice(0, count));
  // The starts' last digits choose between a formula's equivalent solutions, and saved workbooks rely on that choice.
  const solution = new QrDecomposition(rows).solve(Matrix.eye(rows.length, equations.length)).to2DArray();

  return (guess) => {
    const spread = guess.between(0.1, 3);
    const shared = settings.map((_, axis) => Math.abs(guess.setting(axis)) || 1);
    const y = guess.response();
    const targets = equations.map((size) => {
      const logs = shared.map((u, axis) => Math.log(guess.sign(0.6) < 0 ? u : guess.distance(axis)));
      const known = dot(size.slice(setting), logs) + size[response] * Math.log(y) + size[constant];
      return spread * (2 * guess.fraction() - 1) - known;
    });
    // The centre of a narrow peak must fall among the settings, however far they are from 0.
    const anyAxis = (): number => (settings.length > 1 ? Math.floor(guess.fraction() * settings.length) : 0);
    return solution.map((row) =>
      guess.sign(0.08) < 0 ? guess.setting(anyAxis()) : guess.sign(0.25) * Math.exp(dot(row, targets)),
    );
  };
}
