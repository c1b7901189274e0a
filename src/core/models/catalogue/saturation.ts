import { InputError, say } from "../../errors";
import type { Model } from "../model";
import { monomial, RationalCurve } from "../rational";
import { ratioSearch, type RatioForm } from "../search/ratio";

export const MAXIMUM_RATE = ["V", "Vm", "Bmax", "µmax", "mumax", "qmax"];
export const HALF_SATURATION = ["K", "Ks", "Kd", "Khalf"];

/** The form gain·u/(constant + u + …). `last` turns the coefficient of u² into its parameter, and back. */
function saturationForm(last?: (value: number) => number): RatioForm {
  return {
    powers: [1],
    degree: last ? 2 : 1,
    toTheta: ({ numerator, denominator: [constant, linear, quadratic] }) => [
      numerator[1] / linear,
      constant / linear,
      ...(last ? [last(quadratic / linear)] : []),
    ],
    fromTheta: ([gain, constant, third]) => ({
      numerator: [0, gain],
      denominator: [constant, 1, ...(last ? [last(third)] : [])],
    }),
  };
}

export const MM: Model = {
  name: "MM",
  title: "Michaelis–Menten",
  formula: "Vmax·u/(Km + u)",
  titles: ["Michaelis", "Monod", "Langmuir", "Rectangular hyperbola", "One-site binding"],
  settings: ["u"],
  aliases: { Vmax: MAXIMUM_RATE, Km: HALF_SATURATION },
  positive: [0, 1],
  family: "IP1",
  size: 2,
  parameterNames: () => ["Vmax", "Km"],
  curve(theta) {
    const [gain, km] = theta;
    const denominator = [km, 1];
    return new RationalCurve(theta, { gain, denominator, numerators: [denominator, [-gain]] });
  },
  search: (sample) => ratioSearch(sample, saturationForm()),
};

export const IQ2: Model = {
  name: "IQ2",
  title: "Inverse quadratic, second form",
  formula: "θ0·u/(θ1 + u + θ2·u²)",
  settings: ["u"],
  family: "IP2",
  size: 3,
  parameterNames: () => ["θ0", "θ1", "θ2"],
  curve(theta) {
    const [gain, constant, quadratic] = theta;
    const denominator = [constant, 1, quadratic];
    const numerators = [denominator, [-gain], monomial(-gain, 2)];
    return new RationalCurve(theta, { gain, denominator, numerators });
  },
  search: (sample) =>
    ratioSearch(
      sample,
      saturationForm((value) => value),
    ),
  withoutLastTerm: () => MM,
};

export const HALDANE: Model = {
  name: "HALDANE",
  title: "Substrate inhibition (Haldane)",
  formula: "Vmax·u/(Km + u + u²/Ki)",
  titles: ["Substrate inhibition", "Andrews"],
  settings: ["u"],
  aliases: { Vmax: MAXIMUM_RATE, Km: HALF_SATURATION, Ki: ["Ksi", "Kis"] },
  positive: [0, 1, 2],
  family: "IP2",
  size: 3,
  parameterNames: () => ["Vmax", "Km", "Ki"],
  curve(theta) {
    const [gain, km, ki] = theta;
    if (ki === 0) {
      throw new InputError(
        "theta",
        say`{theta} has Ki = 0, which HALDANE divides by.`,
        'For no inhibition use "MM".',
      );
    }
    const denominator = [km, 1, 1 / ki];
    const numerators = [denominator, [-gain], monomial(gain / ki ** 2, 2)];
    return new RationalCurve(theta, { gain, denominator, numerators });
  },
  search: (sample) =>
    ratioSearch(
      sample,
      saturationForm((value) => 1 / value),
    ),
  withoutLastTerm: () => MM,
};
