import type { Curve, Model } from "./model";
import { monomial, RationalCurve } from "./rational";

const parameterNames = (size: number): string[] => Array.from({ length: size }, (_, k) => `θ${k}`);

function curve(theta: readonly number[]): Curve {
  return new RationalCurve(theta, { denominator: theta, numerators: theta.map((_, k) => monomial(-1, k)) });
}

export const IQ1: Model = {
  name: "IQ1",
  title: "Inverse quadratic",
  formula: "u/(θ0 + θ1·u + θ2·u²)",
  size: 3,
  parameterNames,
  curve,
};

export const IL: Model = {
  name: "IL",
  title: "Inverse linear",
  formula: "u/(θ0 + θ1·u)",
  size: 2,
  parameterNames,
  curve,
};

export const IP: Model = {
  name: "IP",
  title: "Inverse polynomial",
  formula: "u/(θ0 + θ1·u + … + θn·uⁿ)",
  parameterNames,
  curve,
};
