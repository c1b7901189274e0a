import { roomUnderCap } from "../../core/exact";
import { LIMITS } from "../../core/limits";
import { sum } from "../../core/numeric/linear";
import type { Cells, Table } from "../../functions/cells/cell";
import { counted } from "../format";
import { checkingSettings, nearest } from "../maths/spacing";
import { gridOf, viewOf } from "../maths/view";
import { asNumbers, asTable, Call, unlessRefused, type Run } from "./calls";
import { FieldError, problemOf, refuse, stepOf } from "./problems";
import {
  asAllocation,
  designCells,
  efficiencyOf,
  inputsOf,
  merged,
  methodOf,
  problemCall,
  settingsOf,
  totalOf,
  type Allocation,
  type Inputs,
  type Question,
} from "./question";
import { allowedCells, type Bench } from "./runs";

export interface Request {
  readonly question: Question;
  readonly best: Allocation;
  readonly bench: Bench;
}

/** The best design in whole runs. */
export interface Plan {
  readonly request: Request;
  /** The runs for checking the model. */
  readonly checks: Allocation;
  /** The runs placed for the aim. */
  readonly aimed: Allocation;
  /** Every new run, the checks among them. */
  readonly toDo: Allocation;
  /** Of the new and existing runs together, at the best guess. */
  readonly efficiency: number;
  /** The same, had every new run been placed for the aim. */
  readonly efficiencyUnchecked?: number;
  /** Both need the noise, and a design that estimates every parameter; the power also needs a smaller model. */
  readonly power?: number;
  readonly precision?: Table;
}

export function powerCall<T>(design: T, sigma: T, alpha: T, { theta, model, variance }: Inputs<T>): Call<T> {
  return new Call("IQPOWER", [design, theta, sigma, undefined, alpha, model, variance]);
}

export function precisionCall<T>(design: T, sigma: T, { theta, model, variance }: Inputs<T>): Call<T> {
  return new Call("IQPRECISION", [design, theta, sigma, undefined, model, variance]);
}

export async function makePlan(request: Request, run: Run): Promise<Plan> {
  try {
    return await planFor(request, run);
  } catch (error) {
    // The other steps make no plan, so a problem put on one of them would vanish on the way there.
    const field = "runs" in request.bench.size ? "runs" : "power";
    const problem = problemOf(error, field);
    throw new FieldError(stepOf(problem) === "runs" ? problem : { field, message: problem.message });
  }
}

async function planFor(request: Request, run: Run): Promise<Plan> {
  const { question, bench } = request;
  const { size, existing, sigma } = bench;
  const inputs = inputsOf(question);
  const checks = chooseChecks(request);
  const runs = "runs" in size ? size.runs : await runsForPower(size.power, checks, request, run);
  const aimed = await place(runs, checks, request, run);
  const toDo = merged(aimed, checks);
  const all = merged(existing, toDo);
  const unchecked = checks.length > 0 ? await unlessRefused(place(runs, [], request, run)) : undefined;
  const plan = {
    request,
    checks,
    aimed,
    toDo,
    efficiency: await efficiencyOf(all, inputs, run),
    efficiencyUnchecked: unchecked && (await efficiencyOf(merged(existing, unchecked), inputs, run)),
  };
  if (plan.efficiency === 0 && bench.allowed)
    refuse("allowed", "At the nearest of these settings the design cannot answer your question. Allow more.");
  if (sigma === undefined) return plan;
  const precision = precisionCall(designCells(all), sigma, inputs);
  return {
    ...plan,
    power: await unlessRefused(powerOf(toDo, request, run)),
    precision: await unlessRefused(run(precision).then(asTable)),
  };
}

/** The best design, moved to the nearest settings that can be run. */
function runnable({ best, bench: { allowed } }: Request): Allocation {
  return allowed ? merged(best.map(([setting, weight]) => [nearest(allowed, setting), weight])) : best;
}

function chooseChecks(request: Request): Allocation {
  const { question, bench } = request;
  if (bench.checks === 0) return [];
  const { guess } = question;
  const taken = settingsOf(merged(runnable(request), bench.existing));
  const view = viewOf(guess, taken);
  // Two digits are enough for a setting that is only there to fill a gap, unless the interval is narrow.
  const digits = 2 + Math.max(0, Math.floor(Math.log10(Math.abs(view.to) / (view.to - view.from))));
  const rounded = gridOf(view).map((u) => Number(u.toPrecision(digits)));
  const candidates = bench.allowed ?? [...new Set(rounded)].filter((u) => u > view.from && u < view.to);
  const settings = checkingSettings(guess.curve, taken, candidates, [view.from, view.to], bench.checks);
  if (settings.length < bench.checks) {
    refuse("checks", `The design leaves only ${counted(settings.length, "setting")} free. Ask for fewer.`);
  }
  return settings.map((setting) => [setting, bench.checkRepeats]);
}

/** Puts what the checks leave of `runs` new runs where it serves the aim best. */
async function place(runs: number, checks: Allocation, request: Request, run: Run): Promise<Allocation> {
  const { question, bench } = request;
  const free = runs - totalOf(checks);
  if (free < 1)
    refuse("checks", `The checks take ${counted(totalOf(checks), "run")} of your ${runs}. Ask for fewer.`);
  const fixed = merged(bench.existing, checks);
  const existing = fixed.length > 0 ? designCells(fixed) : undefined;
  const allowed = bench.allowed && allowedCells(bench.allowed);
  const call =
    methodOf(question) === "local"
      ? problemCall<Cells>("IQEXACT", free, inputsOf(question), allowed, existing, bench.maxRepeats)
      : new Call<Cells>("IQROUND", [designCells(runnable(request)), free]);
  return asAllocation(await run(call));
}

async function powerOf(toDo: Allocation, { question, bench }: Request, run: Run): Promise<number> {
  const all = designCells(merged(bench.existing, toDo));
  return asNumbers(await run(powerCall(all, bench.sigma, bench.alpha, inputsOf(question))))[0];
}

/**
 * IQSAMPLESIZE counts fractions of runs on the ideal design. Whole runs, checks and earlier runs all move
 * the answer, so it only starts a search in which each count is judged by the plan that it really gives.
 */
async function runsForPower(power: number, checks: Allocation, request: Request, run: Run): Promise<number> {
  const { question, best, bench } = request;
  const { names, model: family } = question.guess;
  if (!family.withoutLastTerm?.(names.length))
    refuse(
      "power",
      "This model has no last term that could be dropped, so there is no test. Plan for a number of runs.",
    );
  const fixed = merged(bench.existing, checks);
  if (merged(runnable(request), fixed).length < names.length)
    refuse(
      "power",
      "The design has too few settings for the test. Add some under “Check the model”, or change the aim.",
    );
  const { theta, model, variance } = inputsOf(question);
  const ideal = new Call<Cells>("IQSAMPLESIZE", [
    designCells(best),
    theta,
    bench.sigma,
    power,
    bench.alpha,
    model,
    variance,
  ]);
  const [estimate] = best.length < names.length ? [0] : asNumbers(await run(ideal));
  const reaches = async (runs: number): Promise<boolean> =>
    (await powerOf(merged(await place(runs, checks, request, run), checks), request, run)) >= power;

  const { allowed, existing, maxRepeats } = bench;
  const room = allowed ? sum(roomUnderCap(allowed, new Map(existing), maxRepeats)) : Infinity;
  const most = Math.min(LIMITS.runs, room);
  let tooFew = totalOf(checks);
  let enough = Math.min(most, tooFew + Math.max(estimate, best.length, names.length + 1));
  while (!(await reaches(enough))) {
    if (enough === most)
      refuse(
        "power",
        `Even ${counted(most, "run")}, the most possible, fall short. Ask for less power, or change the aim.`,
      );
    [tooFew, enough] = [enough, Math.min(most, Math.ceil(1.5 * enough))];
  }
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (await unlessRefused(reaches(middle))) enough = middle;
    else tooFew = middle;
  }
  return enough;
}
