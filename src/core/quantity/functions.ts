import { caution } from "../context";
import { show } from "../errors";
import type { Curve, Model } from "../models/model";
import { coordinatesOf, intervalOf, intervalsOf, domainOf, contains, pointOf, showPoint } from "../points";
import type { Domain, Interval } from "../types";
import { areaUnder } from "./area";
import { effectiveDose, effectiveLogDose } from "./effectiveDose";
import { gradientAt, type Absence, type Feature } from "./feature";
import { peakOf, whereResponse, whereSlope } from "./positions";

export type Reading = (curve: Curve, domain: Domain, values: readonly number[]) => Feature | Absence;

/** A function of the curve that a quantity may call. */
export interface CurveFunction {
  /** How it is written, with as many arguments as it takes. */
  readonly usage: string;
  readonly count: number;
  /** Absent where the model has several settings and the function is for one. */
  readonly read?: Reading;
}

/** The functions, by name, for one model. */
export function curveFunctionsOf(model: Model, size: number): ReadonlyMap<string, CurveFunction> {
  const { settings } = model;
  const forOne = (
    usage: string,
    count: number,
    read: (curve: Curve, interval: Interval, ...values: number[]) => Feature | Absence,
  ): CurveFunction => ({
    usage,
    count,
    read:
      settings.length > 1 ? undefined : (curve, domain, values) => read(curve, intervalOf(domain), ...values),
  });
  return new Map([
    ["AT", { usage: `AT(${settings.join(", ")})`, count: settings.length, read: responseAt }],
    ["WHERE", forOne("WHERE(response)", 1, whereResponse)],
    ["WHERESLOPE", forOne("WHERESLOPE(slope)", 1, whereSlope)],
    ["ED", forOne("ED(percentage)", 1, model.logScale ? inLogDose(model, size) : effectiveDose)],
    ["PEAK", forOne("PEAK()", 0, peakOf)],
    ["AREA", forOne("AREA(from, to)", 2, areaUnder)],
  ]);
}

/** LOGISTIC's effect runs from Bottom to Top, which a negative Scale puts from right to left. */
function inLogDose(model: Model, size: number): typeof effectiveDose {
  const scale = model.parameterNames(size).indexOf("Scale");
  let hasCautioned = false;
  return (curve, interval, percent) => {
    const direction = Math.sign(curve.theta[scale] ?? model.fixed?.get("Scale") ?? 1);
    if (direction < 0 && percent !== 50 && percent > 0 && percent < 100 && !hasCautioned) {
      hasCautioned = true;
      const [given, rest] = [show(percent), show(100 - percent)];
      caution(
        `ED(${given}) of LOGISTIC runs from Bottom to Top, and this curve starts at Top, so it is ${rest}% of the change.`,
        `For ${given}% of the change, write ED(${rest}).`,
      );
    }
    return effectiveLogDose(curve, interval, percent, direction);
  };
}

function responseAt(curve: Curve, domain: Domain, values: readonly number[]): Feature | Absence {
  const setting = pointOf(values);
  const value = curve.mean(setting);
  const way = intervalsOf(domain).map(({ lower, upper }, k) => ({
    lower: Math.min(values[k], upper),
    upper: Math.max(values[k], lower),
  }));
  if (!Number.isFinite(value) || !(contains(domain, setting) || curve.isDefined(domainOf(way))))
    return `${showPoint(setting)} lies at or beyond a pole, or where the curve is undefined`;
  const slopes = coordinatesOf(setting).map((_, axis) => curve.slope(setting, axis));
  return { value, gradient: gradientAt(curve, setting), slopes, setting };
}

const USUAL_NAMES: ReadonlyMap<string, string> = new Map([
  ["AUC", "AREA(from, to)"],
  ["CMAX", "AT(PEAK())"],
  ["TMAX", "PEAK()"],
  ["INF", "a large number, as in AREA(0, 1E9)"],
  ["INFINITY", "a large number, as in AREA(0, 1E9)"],
]);

/** What to write for a name that the bench uses, such as LD50 or Cmax. */
export function usualMeaning(name: string): string | undefined {
  const percent = /^[EIL][CD](\d\d?)$/i.exec(name)?.[1];
  return percent
    ? `ED(${percent}), or WHERE(response) for an absolute level`
    : USUAL_NAMES.get(name.toUpperCase());
}
