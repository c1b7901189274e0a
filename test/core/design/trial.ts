import { within } from "../../../src/core/context";
import { CRITERIA } from "../../../src/core/criteria";
import { basisOf } from "../../../src/core/design/bases";
import { maximaOf } from "../../../src/core/design/maxima";
import { meanOf } from "../../../src/core/design/objective";
import { Sensitivity } from "../../../src/core/design/sensitivity";
import { Refusal } from "../../../src/core/errors";
import { findModel } from "../../../src/core/models";
import { CONSTANT } from "../../../src/core/noise";
import { seededRandom } from "../../../src/core/plan/random";
import { domainOf, pointOf } from "../../../src/core/points";
import { solve, solveLocal, TOLERANCE } from "../../../src/core/solve";
import { draws } from "../../support/problems";
import { KINDS, type Case, type Draw, type Kind } from "./cases";
import { denseMaximum } from "./denseSearch";

/** A dense search that beats the product's by more than this share has found a wrong answer. */
const MISSED = 1e-9;

export function basisFor({ model: text, theta, limits, noise = CONSTANT }: Case) {
  const model = findModel(text);
  const curve = model.curve(model.parameterNames(model.size!).map((name) => theta[name]));
  return basisOf({ curve, noise, domain: domainOf(limits.map(([lower, upper]) => ({ lower, upper }))) });
}

/** The same case with each parameter moved by up to 10%. */
function nearby(problem: Case, { between }: Draw): Case {
  const moved = Object.entries(problem.theta).map(([name, value]) => [name, value * between(0.9, 1.1)]);
  return { ...problem, theta: Object.fromEntries(moved) };
}

export interface Outcome {
  readonly verdict: "right" | "cautioned" | "refused" | "wrong";
  readonly detail: string;
  /** Of processor time, for the basis and the design. */
  readonly ms: number;
}

/** Designs for a random case. The certificate's maximum, and that of some random rows, then meet the dense search. */
export function trial(kind: Kind, seed: number): Outcome {
  const draw = draws(seededRandom(seed));
  const problem = KINDS[kind](draw);
  const name = draw.pick(["D", "D", "D", "D1", "DS", "A", "E"].slice(0, problem.limits.length > 1 ? 5 : 7));
  let stated = `${name} ${JSON.stringify({ ...problem, noise: problem.noise?.name })}`;
  let isCautioned = false;
  let ms = 0;
  const start = process.cpuUsage();
  const stopClock = () => (ms = (({ user, system }) => (user + system) / 1000)(process.cpuUsage(start)));
  const missed = (sensitivity: Sensitivity, found: number) => {
    const { point, value } = denseMaximum((u) => sensitivity.at(pointOf(u)), problem, draw);
    return value > found * (1 + MISSED) ? `missed ${value / found - 1} at ${point}` : undefined;
  };
  try {
    return within({ caution: () => (isCautioned = true) }, () => {
      const basis = basisFor(problem);
      const target = [[Math.floor(draw.between(0, basis.size))]];
      const { goal } = CRITERIA.find((criterion) => criterion.name === name)!;
      const others = name === "D" && draw.chance(0.3) ? [nearby(problem, draw), nearby(problem, draw)] : [];
      if (others.length > 0) stated = `three scenarios, ${stated}`;
      const goals = [basis, ...others.map(basisFor)].map((each) => goal(each, target));
      const { certificate } =
        others.length > 0
          ? solve(meanOf(goals, [0.5, 0.25, 0.25]), { tolerance: TOLERANCE.weighted })
          : solveLocal(goals[0]);
      stopClock();
      const rows = [0, 1].map(() => basis.nodes.map(() => draw.between(-1, 1)));
      const random = new Sensitivity([{ basis, rows }]);
      const fault =
        missed(certificate.sensitivity, certificate.maxima[0].value) ??
        missed(random, maximaOf(random, basis.grids, [])[0].value)?.concat(" for random rows");
      const verdict = isCautioned ? "cautioned" : fault ? "wrong" : "right";
      return { verdict, detail: `${fault ?? ""} ${stated}`, ms };
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { verdict: "refused", detail: `${error.message.slice(0, 70)} ${stated}`, ms: stopClock() };
  }
}
