import { differentiate } from "./derivative";
import { enclose, signOf, type Enclosure } from "./enclosure";
import { dependsOnSetting, termsOf, type Graph, type Term } from "./graph";
import { Tape } from "./tape";

/** Bisection towards 0 never runs out of numbers, so it stops at settings this small. */
const AS_ZERO = 1e-100;

/** An interval without an upper limit is searched this far. */
export const FAR = 1e25;

/**
 * A term whose zeros are the only places where a formula can have a pole or stop being defined: a divisor,
 * or what a logarithm, root or power is taken of.
 */
export interface Hazard {
  readonly term: Term;
  readonly value: Tape;
  /** Its derivative in each setting that it holds, in the order of `axes`. */
  readonly slope: Tape;
  readonly axes: readonly number[];
}

export function hazardOf(g: Graph, term: Term): Hazard {
  const settings = termsOf([term]).filter(({ operation }) => operation === "setting");
  const slopes = settings.flatMap((setting) => differentiate(g, [term], setting));
  return { term, value: new Tape([term]), slope: new Tape(slopes), axes: settings.map(({ value }) => value) };
}

/** The hazards of a formula, inner ones first. */
export function hazardsOf(g: Graph, mean: Term): Hazard[] {
  const found = new Set<Term>();
  for (const {
    operation,
    operands: [a, b],
  } of termsOf([mean])) {
    if (operation === "divide") found.add(b);
    else if (operation === "ln" || operation === "sqrt" || operation === "power") found.add(a);
    else if (operation === "asin") found.add(g.subtract(g.one, a)).add(g.add(g.one, a));
  }
  // A product vanishes only with one of its factors, which are simpler and do not underflow.
  const simple: Term[] = [];
  for (const term of found) {
    const factors = factorsOf(term);
    if (factors) for (const factor of factors) found.add(factor);
    else if (dependsOnSetting(term)) simple.push(term);
  }
  return simple.sort((a, b) => a.id - b.id).map((term) => hazardOf(g, term));
}

function factorsOf({ operation, operands }: Term): readonly Term[] | undefined {
  if (operation === "multiply") return operands;
  if (operation === "exp") return [];
  return ["divide", "negate", "square", "power", "sqrt", "abs"].includes(operation)
    ? [operands[0]]
    : undefined;
}

/** How many more pieces of the interval may be looked at. */
export interface Budget {
  pieces: number;
}

/** The pieces that one search of a domain may look at. A formula that needs more is too wild to be trusted. */
export const PIECES = 4000;

/** A place where a hazard vanishes or, if not `certain`, where the budget ran out. */
export interface Zero {
  readonly position: number;
  readonly certain: boolean;
}

/** Zeros closer together than this, for their size, are one. Rounding blurs a double zero about as widely. */
const SAME_ZERO = 1e-6;

/**
 * Every zero of a hazard in one setting, strictly between `from` and `to`, where it must be continuous. A piece is set aside
 * only when bounds on the hazard or on its slope show that it holds none, so double zeros are found too.
 */
export function* zerosOf(
  hazard: Hazard,
  theta: readonly number[],
  from: number,
  to: number,
  budget: Budget,
): Generator<Zero> {
  const at = (u: number): Enclosure => enclose(hazard.value, theta, u, u);
  const pieces = [[from, to]];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const [low, high] = piece;
    if (signOf(enclose(hazard.value, theta, low, high)) !== 0) continue;
    if (budget.pieces-- <= 0) return yield { position: low, certain: false };

    const signs = signOf(at(low)) * signOf(at(high));
    const slope = enclose(hazard.slope, theta, low, high);
    if (signs >= 0 && (slope.low >= 0 || slope.high <= 0)) continue;
    const size = Math.max(-low, high);
    if (signs === 0 && high - low <= SAME_ZERO * size) continue;

    const middle = splitPoint(low, high);
    if (!(middle > low && middle < high) || size < AS_ZERO) {
      if (low > from && high < to && signs !== 0) yield { position: low, certain: true };
      continue;
    }
    const centre = at(middle);
    const reach = Math.max(-slope.low, slope.high) * Math.max(middle - low, high - middle);
    if (centre.low > reach || centre.high < -reach) continue;
    if (signOf(centre) === 0) yield { position: middle, certain: true };
    pieces.push([middle, high], [low, middle]);
  }
}

/** Splits at 0 first, and on a log scale where the piece spans decades. */
export function splitPoint(low: number, high: number): number {
  if (low < 0) return high > 0 ? 0 : -splitPoint(Math.abs(high), -low);
  if (low === 0) return high / 1024;
  return high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
}
