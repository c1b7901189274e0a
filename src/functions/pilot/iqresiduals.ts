import { fitModel } from "../../core/fit/fit";
import { findOutliers } from "../../core/fit/judge/outliers";
import { residualsOf, standardised, ungrouped, ungroupedFit } from "../../core/fit/judge/residuals";
import { isExact } from "../../core/fit/minimum";
import { coordinatesOf } from "../../core/points";
import type { Table } from "../cells/cell";
import { worksheetFunction } from "../define";
import { readFitProblem, type FitArguments } from "./fitting";
import { FIT_PARAMETERS, PILOT } from "./parameters";

export const IQRESIDUALS = worksheetFunction(
  {
    name: "IQRESIDUALS",
    description: "Lists each response with its fitted value, and flags the outliers.",
    returns:
      "A header, then a row for each response: its settings, the response, the fitted value, the standardised residual, a flag and any block.",
    example: `=IQRESIDUALS(${PILOT})`,
    parameters: FIT_PARAMETERS,
  },
  (...data: FitArguments): Table => {
    const fit = fitModel(readFitProblem(data));
    const { groups, noise, minimum, sigma } = fit;
    const { settings, responses, blocks } = groups.observations;
    const rows = ungroupedFit(groups, minimum);
    const residuals = residualsOf(rows, noise, ungrouped(groups).weights);
    const outliers = new Set(findOutliers(fit));
    const exact = !noise.sigmaIsKnown && isExact(groups, minimum);
    const names = fit.family.model.settings;
    return [
      [
        ...(names.length > 1 ? names : ["Setting"]),
        "Response",
        "Fitted",
        "Standardised residual",
        "Flag",
        ...(blocks ? ["Block"] : []),
      ],
      ...standardised(residuals).map((residual, i) => {
        const used = rows.weights[i] > 0;
        return [
          ...coordinatesOf(settings[i]),
          responses[i],
          residuals.fitted[i],
          !used || sigma === undefined || residual === undefined ? "" : exact ? 0 : residual / sigma,
          outliers.has(i) ? "Outlier" : used ? "" : "Not used",
          ...(blocks ? [blocks[i]] : []),
        ];
      }),
    ];
  },
);
