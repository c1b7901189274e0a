import type { Domain, Point } from "../../types";
import { encloseAll, type Enclosure } from "./enclosure";
import { Evaluator } from "./evaluator";
import type { Expression } from "./expression";
import { dependsOnSetting, termsOf, type Term } from "./graph";
import { Tape } from "./tape";

/**
 * A step of a formula that can make a narrow feature. Sums and products of smooth things are smooth, so every peak,
 * wave, cliff or join starts where a function, a power or a reciprocal is taken.
 */
export interface Part {
  /**
   * A `switch` changes sign at a join. A `product` of two parts in several settings may peak where their ridges
   * cross, which no single part shows.
   */
  readonly kind: "step" | "wave" | "switch" | "product";
  /** The settings that it depends on. */
  readonly axes: readonly number[];
  at(u: Point): number;
  over(domain: Domain): Enclosure;
}

/** Anything that changes sign at a join, whether or not it has bounds. */
export type Switch = Omit<Part, "over">;

/** A part for every theta. */
export interface PartTape extends Pick<Part, "kind" | "axes"> {
  readonly tape: Tape;
}

const SMOOTH: readonly Term["operation"][] = [
  "setting",
  "add",
  "subtract",
  "negate",
  "multiply",
  "square",
  "sign",
];

/** Whether a term is a whole power of at least 2^`squarings`, which the graph holds as squares and products. */
function isHighPower({ operation, operands }: Term, squarings: number): boolean {
  if (squarings === 0) return true;
  if (operation === "square") return isHighPower(operands[0], squarings - 1);
  return (
    operation === "multiply" && operands.some((a) => a.operation === "square" && isHighPower(a, squarings))
  );
}

function factorsOf(term: Term): Term[] {
  const isProduct = ["multiply", "square", "negate"].includes(term.operation);
  return isProduct ? term.operands.flatMap(factorsOf) : [term];
}

/** The parts of the mean and of its `partials`, which hold steps of their own: ln(1 + eˣ) has a cliff in its slope. */
export function partTapesOf({ graph, mean, settings }: Expression, partials: readonly Term[]): PartTape[] {
  const axesOf = (term: Term): number[] => [...settings.keys()].filter((k) => dependsOnSetting(term, k));
  // A function of a bare setting is no narrower than the setting's own scale.
  const isInner = (term: Term): boolean => dependsOnSetting(term) && term.operation !== "setting";
  const [shapes, switches] = [new Map<Term, Part["kind"]>(), new Set<Term>()];
  for (const term of termsOf([mean, ...partials])) {
    const { operation, operands } = term;
    if (!dependsOnSetting(term)) continue;
    if (operation === "select" || operation === "abs") switches.add(operands[0]);
    else if (operation === "sin" || operation === "cos") shapes.set(term, "wave");
    else if (operation === "divide") {
      for (const factor of factorsOf(operands[1]).filter(isInner))
        shapes.set(graph.divide(graph.one, factor), "step");
    } else if (
      SMOOTH.includes(operation) ? operation === "square" && isHighPower(term, 3) : operands.some(isInner)
    ) {
      shapes.set(term, "step");
    }
  }
  const holdsRidge = (term: Term): boolean =>
    termsOf([term]).some((inner) => axesOf(inner).length > 1 && !SMOOTH.includes(inner.operation));
  for (const term of settings.length > 1 ? termsOf([mean]) : []) {
    const [a, b] = term.operands;
    const isProduct =
      term.operation === "multiply" ? holdsRidge(b) : term.operation === "divide" && axesOf(b).length > 1;
    if (isProduct && holdsRidge(a) && !shapes.has(term)) shapes.set(term, "product");
  }
  return [...shapes, ...[...switches].map((term) => [term, "switch"] as const)]
    .filter(([term]) => dependsOnSetting(term))
    .map(([term, kind]) => ({ kind, axes: axesOf(term), tape: new Tape([term]) }));
}

export function partAt({ kind, axes, tape }: PartTape, theta: readonly number[]): Part {
  const evaluator = new Evaluator(tape, theta);
  return { kind, axes, at: (u) => evaluator.value(u), over: (domain) => encloseAll(tape, theta, domain)[0] };
}
