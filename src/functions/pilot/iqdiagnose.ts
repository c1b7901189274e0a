import { fitModel, type Fit } from "../../core/fit/fit";
import { diagnose, type Diagnosis } from "../../core/fit/judge/diagnosis";
import type { Table } from "../cells/cell";
import { withCautions, worksheetFunction } from "../define";
import { readFitProblem, type FitArguments } from "./fitting";
import { FIT_PARAMETERS, PILOT } from "./parameters";
import { NO_FREEDOM } from "./table";

export const IQDIAGNOSE = worksheetFunction(
  {
    name: "IQDIAGNOSE",
    description: "Says whether the fit can be trusted and, if not, what to do.",
    returns:
      "Two columns, label and value: a verdict and its remedy, then the evidence: lack of fit, a pattern in the " +
      "residuals, uneven scatter, outliers and doubtful parameters.",
    example: `=IQDIAGNOSE(${PILOT})`,
    parameters: FIT_PARAMETERS,
  },
  function (...data: FitArguments): Table {
    const fit = fitModel(readFitProblem(data));
    const diagnosis = diagnose(fit);
    const { evidence, outliers, parameters } = diagnosis;
    const { exact, replicates, lackOfFit, pattern, scatter, dispersion } = evidence;
    const known = fit.noise.sigmaIsKnown;
    const tooFew = exact ? "No scatter" : "Too few responses";
    const untested = known ? "Not for proportions" : tooFew;
    const [verdict, remedy] = verdictOf(fit, diagnosis);
    const table = [
      ["Verdict", verdict],
      ["Remedy", remedy],
      ["Lack of fit p-value", lackOfFit ?? whyNoLackOfFit(fit, diagnosis)],
      ["Pattern p-value", pattern ?? (known || exact ? untested : "Too few settings")],
      ["Scatter p-value", scatter?.pValue ?? untested],
      ["Outliers", outliers.length],
      ["Parameters", parameters.map(({ fault }) => fault).join("; ") || "None in doubt"],
      ["Residual SD", fit.sigma ?? NO_FREEDOM],
      [
        "Replicate SD",
        known
          ? untested
          : replicates.freedom > 0
            ? Math.sqrt(replicates.squares / replicates.freedom)
            : "No replicates",
      ],
      ["Dispersion", dispersion?.dispersion ?? (known ? "Too few trials" : "Only for proportions")],
      ["Degrees of freedom", fit.degreesOfFreedom],
    ];
    return withCautions(table, this.cautions());
  },
);

function verdictOf(
  { degreesOfFreedom }: Fit,
  { first, evidence }: Diagnosis,
): [verdict: string, remedy: string] {
  if (first) return [`${first.fault}.`, first.remedy];
  if (evidence.exact && degreesOfFreedom > 0)
    return ["No fault was found: the responses lie exactly on the curve.", ""];
  if (evidence.lackOfFit !== undefined || evidence.pattern !== undefined)
    return ["No fault was found in the fit.", ""];
  return [
    "The curve's shape cannot be checked with so few settings.",
    "Measure at more settings than the model has parameters, twice at each.",
  ];
}

function whyNoLackOfFit(
  { noise, degreesOfFreedom }: Fit,
  { evidence: { exact, replicates } }: Diagnosis,
): string {
  if (degreesOfFreedom <= replicates.freedom) return "Too few settings";
  if (noise.sigmaIsKnown) return "Too few trials";
  return replicates.freedom === 0 ? "No replicates" : exact ? "No scatter" : "The replicates do not differ";
}
