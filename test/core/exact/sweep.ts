// Random whole-run problems on means and worst cases: node scripts/run.js test/core/exact/sweep.ts COUNT FIRSTSEED
import { InputError } from "../../../src/core/errors";
import { exactDesign, type ExactRequest } from "../../../src/core/exact";
import { rounded } from "../../../src/core/exact/round";
import { seededRandom } from "../../../src/core/plan/random";
import { comparePoints, contains, coordinatesOf } from "../../../src/core/points";
import { trySolving } from "../../../src/core/solve";
import type { ExactDesign, Point } from "../../../src/core/types";
import { draws } from "../../support/problems";
import { bruteForce, CURVES, lossOf, NONE, randomObjective, randomPoints, runsOn } from "./problems";

/** The first rule of the request that a design breaks. */
export function breach(design: ExactDesign, request: ExactRequest): string | undefined {
  const { runs, existing = NONE, required = NONE, allowed, maxRepeats = Infinity, digits = 17 } = request;
  const { points, counts } = design;
  const placed = points.filter((point) => runsOn(design, point) > runsOn(required, point));
  const rules = {
    runs: counts.reduce((a, b) => a + b) === runs && counts.every((n) => Number.isInteger(n) && n > 0),
    order: points.every((point, i) => i === 0 || comparePoints(points[i - 1], point) < 0),
    required: required.points.every((point) => runsOn(design, point) >= runsOn(required, point)),
    allowed: placed.every((point) => !allowed || allowed.some((other) => comparePoints(point, other) === 0)),
    cap: placed.every((point) => runsOn(design, point) + runsOn(existing, point) <= maxRepeats),
    digits: placed.flatMap(coordinatesOf).every((u) => Number(u.toPrecision(digits)) === u),
  };
  return Object.entries(rules).find(([, holds]) => !holds)?.[0];
}

const once = (points: Point[]): ExactDesign => ({ points, counts: points.map(() => 1) });

/** A small problem on a list must come out as brute force has it. */
export function faultOnList(seed: number): string | undefined {
  const draw = draws(seededRandom(seed));
  const curve = draw.pick(CURVES);
  const objective = randomObjective(draw, curve, draw.pick([1, 2, 4]));
  const allowed = randomPoints(draw, curve[2], draw.pick([5, 7, 9]));
  const request: ExactRequest = {
    runs: draw.pick([3, 4, 5, 6]),
    allowed,
    existing: draw.chance(0.3) ? once(randomPoints(draw, curve[2], 3)) : undefined,
    required: draw.chance(0.3) ? once([draw.pick(allowed)]) : undefined,
    maxRepeats: draw.chance(0.3) ? draw.pick([1, 2]) : undefined,
  };
  const best = bruteForce(objective, allowed, request);
  try {
    const design = exactDesign(objective, request);
    const excess = lossOf(objective, design, request.existing ?? NONE) - best;
    return breach(design, request) ?? (Math.abs(excess) < 1e-8 ? undefined : `${excess} above the best`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return best === Infinity ? undefined : `refused: ${error.message}`;
  }
}

/** A larger one, on any kind of settings, must keep the request's rules and be no worse than rounding. */
export function faultAtLarge(seed: number): string | undefined {
  const draw = draws(seededRandom(seed));
  const curve = draw.pick(CURVES);
  const objective = randomObjective(draw, curve, draw.pick([1, 3, 8]));
  const kind = draw.pick(["any", "digits", "digits", "list"]);
  const runs = draw.pick([6, 12, 24, 96]);
  const request: ExactRequest = {
    runs,
    allowed: kind === "list" ? randomPoints(draw, curve[2], draw.pick([100, 2000])) : undefined,
    digits: kind === "digits" ? draw.pick([1, 2, 2, 3, 6]) : undefined,
    existing: draw.chance(0.2) ? once(randomPoints(draw, curve[2], 3)) : undefined,
    required: draw.chance(0.2) ? once(randomPoints(draw, curve[2], 1)) : undefined,
    maxRepeats: kind !== "any" && draw.chance(0.3) ? Math.ceil(runs / draw.pick([6, 16])) : undefined,
  };
  const design = exactDesign(objective, request);
  const { domain } = objective.goals[0].basis.experiment;
  const fault = design.points.every((point) => contains(domain, point)) ? breach(design, request) : "limits";
  const isPlain = !(request.allowed || request.existing || request.required || request.maxRepeats);
  const optimum = !fault && isPlain && trySolving(objective, { tolerance: 1e-4 });
  if (!optimum) return fault;
  const { points, counts } = rounded(optimum.design, runs);
  const cut = (u: number) => Number(u.toPrecision(request.digits ?? 17));
  const plain = {
    points: points.map((point) => (typeof point === "number" ? cut(point) : point.map(cut))),
    counts,
  };
  const excess = lossOf(objective, design) - lossOf(objective, plain);
  return excess > 1e-8 && plain.points.every((point) => contains(domain, point))
    ? `${excess} above rounding`
    : undefined;
}

if (process.argv[1].endsWith("sweep.ts")) {
  const [count = 200, first = 1] = process.argv.slice(2).map(Number);
  for (const faultOf of [faultOnList, faultAtLarge]) {
    const times: [number, number][] = [];
    for (let seed = first; seed < first + count; seed++) {
      const start = process.cpuUsage();
      const fault = faultOf(seed);
      times.push([Math.round(process.cpuUsage(start).user / 1000), seed]);
      if (fault) console.log(faultOf.name, seed, fault);
      if (fault) process.exitCode = 1;
    }
    times.sort((a, b) => b[0] - a[0]);
    console.log(faultOf.name, `median ${times[count >> 1][0]} ms; slowest [ms, seed]:`, times.slice(0, 4));
  }
}
