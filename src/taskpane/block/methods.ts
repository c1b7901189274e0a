import type { Analysis } from "../answers/result";
import { numberAt } from "../calls/calls";
import type { Labels } from "../curves/guess";
import { counted, listed, settingText, short } from "../format";
import { merged } from "../input/allocation";
import { runsOf, type Measurement } from "../input/measurements";
import type { Value } from "../state/facts";

/** "5.2 at 3.4", with its well or block where it has one. */
export function measurementText({ settings, response, well, block }: Measurement): string {
  const where = [well && well !== "none" && `well ${well}`, block && `block ${block}`]
    .filter(Boolean)
    .join(", ");
  return `${short(response, 6)} at ${settingText(settings)}${where && ` (${where})`}`;
}

function methodOf(variance: Value): string {
  const name = String(variance ?? 0).toLowerCase();
  if (name === "0" || name === "constant") return "by least squares";
  if (name === "binomial") return "by maximum likelihood, as binomial proportions";
  const power = { poisson: 1, cv: 2 }[name] ?? variance;
  const law = typeof power === "number" ? `the mean to the power ${short(power)}` : power;
  return `by weighted least squares, with a variance proportional to ${law}`;
}

/** A paragraph for a paper. It says only what this analysis did: how the settings were chosen, it cannot know. */
export function methodsOf(
  { fit, ranking }: Analysis,
  leftOut: readonly Measurement[],
  labels: Labels,
): string {
  const { rows, family, variance, blank } = fit.request;
  const { title, formula } = family.model;
  const blocks = new Set(rows.map(({ block }) => block)).size;
  const freedom = numberAt(fit.table.slice(family.names.length + 1), "Degrees of freedom");
  const stated = family.text.includes(";")
    ? `; ${family.text.slice(family.text.indexOf(";") + 1).trim()}`
    : "";
  const named = labels.settings[0] === "Setting" ? "" : ` of ${listed(labels.settings)}`;
  const rivals = ranking?.map(([model]) => String(model)).filter((model) => model !== family.text) ?? [];
  return [
    `${labels.response} was measured at ${counted(merged(runsOf([...rows, ...leftOut])).length, "setting")}${named}.`,
    blank !== undefined &&
      `The mean of the blanks, ${short(blank, 4)}, was subtracted from the responses measured with them.`,
    `The model ${title === formula ? "" : `“${title}”, `}${formula}${stated}${title === formula ? "" : ","} was fitted to ${counted(rows.length, "response")} ${methodOf(variance)}.`,
    blocks > 1 && `Each of the ${blocks} blocks had its own shift, and the shifts summed to 0.`,
    leftOut.length > 0 && `Left out before the fit: ${listed(leftOut.map(measurementText))}.`,
    fit.sigma &&
      freedom &&
      `The residual standard deviation was ${short(fit.sigma, 3)} on ${freedom} degrees of freedom.`,
    "The 95% limits are profile-likelihood limits.",
    rivals.length > 0 && `The model was compared with ${listed(rivals)} by AICc.`,
    "The calculations were made with IQDesign.",
  ]
    .filter(Boolean)
    .join(" ");
}
