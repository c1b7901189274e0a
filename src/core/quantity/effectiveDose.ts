import { show } from "../errors";
import type { Curve } from "../models/model";
import { addScaled } from "../numeric/linear";
import type { Interval } from "../types";
import { gradientAt, type Absence, type Feature } from "./feature";
import { plateauOf } from "./plateau";
import { peakOf, slopeCrossing, whereResponse } from "./positions";
import { reaches, widthOf } from "./scan";

const FLAT = "the curve is flat";

/** Where an effect starts, or is complete. */
interface End {
  readonly setting: number;
  /** The gradient of its height. */
  readonly rises: readonly number[];
  /** The gradient of its setting, where that is a turning point. */
  readonly moves?: readonly number[];
}

/**
 * The setting `percent` of the way from the response at 0 to the peak, or else the plateau, or else the trough.
 * Negative settings on a curve with a plateau at each end are log doses, for which 0 is nothing special.
 */
export function effectiveDose(curve: Curve, interval: Interval, percent: number): Feature | Absence {
  const inLogDose = interval.lower < 0 && effectiveLogDose(curve, interval, percent, 1);
  if (inLogDose && inLogDose !== FLAT) return inLogDose;
  if (interval.upper <= 0) return "ED starts from the response at 0, and the settings lie below that";
  if (!Number.isFinite(curve.mean(0))) return "the curve has no response at 0";
  const doses = { ...interval, lower: Math.max(interval.lower, 0) };
  const end = fullEffect(curve, doses);
  if (!end) return "the curve has neither a peak nor a plateau";
  return partWay(curve, doses, percent, { setting: 0, rises: gradientAt(curve, 0) }, end);
}

/** The same for a curve in log dose, whose effect runs from one plateau to the other in `direction`. */
export function effectiveLogDose(
  curve: Curve,
  interval: Interval,
  percent: number,
  direction: number,
): Feature | Absence {
  const [start, end] = [-direction, direction].map((way) =>
    plateau(curve, way * widthOf(interval), "beyond"),
  );
  return start && end ? partWay(curve, interval, percent, start, end) : FLAT;
}

function partWay(curve: Curve, interval: Interval, percent: number, start: End, end: End): Feature | Absence {
  if (percent === 100 && end.moves) return { value: end.setting, gradient: end.moves, slopes: [NaN] };
  if (!(percent > 0 && percent < 100)) return `ED takes a percentage between 0 and 100, not ${show(percent)}`;
  const share = percent / 100;
  const [first, last] = [curve.mean(start.setting), curve.mean(end.setting)];
  const found = whereResponse(curve, interval, (1 - share) * first + share * last);
  if (typeof found === "string") return found;
  const [run] = found.slopes;
  const gradient = [...found.gradient];
  addScaled(gradient, run * (1 - share), start.rises);
  addScaled(gradient, run * share, end.rises);
  return { ...found, gradient, slopes: [(run * (last - first)) / 100] };
}

function fullEffect(curve: Curve, doses: Interval): End | undefined {
  const peak = peakOf(curve, doses);
  if (typeof peak !== "string" && peak.value > 0) return turningPoint(curve, peak);
  const level = plateau(curve, widthOf(doses));
  if (level && reaches(curve, doses, Infinity)) return level;
  const trough = slopeCrossing(curve, doses, 0, false);
  return trough && trough.value > 0 ? turningPoint(curve, trough) : undefined;
}

function plateau(curve: Curve, step: number, from?: "beyond"): End | undefined {
  const setting = plateauOf(curve, step, from);
  return setting === undefined ? undefined : { setting, rises: gradientAt(curve, setting) };
}

/** A smooth peak's height does not feel its movement, but a pointed one's does. */
function turningPoint(curve: Curve, { value, gradient }: Feature): End {
  const rises = gradientAt(curve, value);
  addScaled(rises, curve.slope(value), gradient);
  return { setting: value, rises, moves: gradient };
}
