import { BINOMIAL, CONSTANT, formulaNoise, powerNoise, type Noise } from "../../../src/core/noise";
import { draws } from "../../support/problems";

export type Draw = ReturnType<typeof draws>;

/** A formula whose features are known, so that a dense search can be told where to look. */
export interface Case {
  readonly model: string;
  /** By name. */
  readonly theta: Record<string, number>;
  readonly limits: [lower: number, upper: number][];
  readonly noise?: Noise;
  /** A random point on or near a narrow feature. */
  readonly near?: () => number[];
}

/** A number as a formula holds it. */
const n = (value: number) => `(${Number(value.toPrecision(6))})`;
const round = (value: number) => Number(value.toPrecision(6));

const PEAKS = [
  (z: string) => `EXP(-(${z})^2)`,
  (z: string) => `1/(1+(${z})^2)`,
  (z: string) => `1/COSH(${z})`,
  (z: string) => `EXP(-ABS(${z}))`,
  (z: string) => `EXP(-(${z})^4)`,
  (z: string) => `(TANH(${z}+1)-TANH(${z}-1))`,
];

function peaks({ between, decades, pick, chance }: Draw): Case {
  const unit = decades(-6, 6);
  const [lower, upper] = [round(pick([0, 1, -0.5]) * unit), round(2 * unit)];
  const width = round((upper - lower) * decades(-5, -1.5));
  const centres = Array.from({ length: pick([1, 2, 2, 3, 5]) }, () => round(between(lower, upper)));
  const shape = pick(PEAKS);
  const shifted = chance(0.5);
  const lines = centres.map((m) => `${n(decades(-2, 1))}*${shape(`(x-${n(m)}${shifted ? "-d" : ""})/s`)}`);
  const background = pick(["c", "c+b*x", "c*EXP(-b*x)"]);
  return {
    model: `${background}+a*(${lines.join("+")})`,
    theta: { c: 1, b: 0.2 / unit, a: decades(-1, 1), s: width, d: width * between(-3, 3) },
    limits: [[lower, upper]],
    noise: chance(0.3) ? powerNoise(1) : CONSTANT,
    near: () => [pick(centres) + width * between(-8, 8)],
  };
}

function waves({ between, decades, pick }: Draw): Case {
  const period = pick([24, 12, 365.25, 1, round(decades(-3, 3))]);
  const upper = round(period * decades(-0.2, 2));
  const angle = `2*PI()*(x-p)/${period}`;
  const model = pick([
    `m+a*COS(${angle})`,
    `m+a*COS(${angle})+b*SIN(2*${angle})`,
    `m+a*EXP(k*COS(${angle}))`,
    `m+a*COS(2*PI()*(x-p)/T)`,
    `m+b*x+a*COS(${angle})`,
    `m+a*EXP(-r*x)*SIN(2*PI()*x/T)`,
  ]);
  const theta = { m: 37, a: between(0.2, 3), b: between(0.1, 1), p: between(0, period), T: period };
  return {
    model,
    theta: { ...theta, k: decades(0, 2), r: decades(-0.5, 1.5) / upper },
    limits: [[0, upper]],
  };
}

function joins({ between, decades, pick, chance }: Draw): Case {
  const upper = round(decades(-3, 4));
  const c = round(upper * between(0.02, 0.98));
  const model = pick([
    "a+b*MIN(x,c)",
    "a+b*MAX(0,x-c)",
    "a+b*x+d*MAX(0,x-c)",
    "a+b*MIN(x,c)*(1-MIN(x,c)/(2*c))",
    "a+b*ABS(x-c)",
    `a+b*x+d*ABS(x-${c})`,
    "IF(x<c,a,a*EXP(-k*(x-c)))",
    `IF(x<=${c},a+b*x,e+d*x)`,
    `a+b*x+e*MAX(0,1-ABS(x-${c})/${round(upper * decades(-5, -2))})`,
  ]);
  return {
    model,
    theta: {
      a: 2,
      b: between(0.5, 3) / upper,
      d: between(0.5, 3) / upper,
      c,
      k: decades(0, 1) / upper,
      e: 1,
    },
    limits: [[0, upper]],
    noise: chance(0.3) ? powerNoise(pick([1, 2])) : CONSTANT,
    near: () => [c * (1 + pick([-1, 1]) * decades(-12, -1))],
  };
}

function shallow({ between, decades, pick }: Draw): Case {
  const EC50 = decades(-3, 3);
  return {
    model: pick(["4PL", "HILL"]),
    theta: { Bottom: between(0, 20), Top: 100, EC50, h: between(0.2, 0.8), Vmax: 100, K: EC50 },
    limits: [[0, round(EC50 * decades(0.5, 5))]],
    near: () => [EC50 * decades(-40, 0)],
  };
}

function noisy({ between, decades, pick, chance }: Draw): Case {
  if (chance(0.5)) {
    const noise = formulaNoise(pick(["1+(0.1*mean)^2", "0.5+mean", "(2+0.05*mean)^2", "MAX(4,0.01*mean^2)"]));
    const K = decades(-4, 4);
    const theta = {
      Vmax: decades(1, 3),
      Km: K,
      Ki: K * decades(0, 2),
      E0: 5,
      Emax: 100,
      ED50: K,
      A: 300,
      k: 1 / K,
    };
    return {
      model: pick(["MM", "HALDANE", "EMAX", "DECAY"]),
      theta,
      limits: [[0, K * decades(0, 2)]],
      noise,
    };
  }
  const [b, centre] = [decades(-0.5, 2.5), between(-4, 4)];
  const model = pick([
    "1/(1+EXP(-a-b*x))",
    "EXP(a+b*x)/(1+EXP(a+b*x))",
    "1-EXP(-EXP(a+b*x))",
    "c+(1-c)/(1+EXP(-a-b*x))",
  ]);
  const near = () => [centre + between(-8, 8) / b];
  return { model, theta: { a: -b * centre, b, c: 0.05 }, limits: [[-5, 5]], noise: BINOMIAL, near };
}

function kinetics({ decades, pick, chance }: Draw): Case {
  const [s, i] = [decades(-9, 6), decades(-9, 6)];
  const model = pick([
    "V*S/(Km*(1+J/Ki)+S)",
    "V*S/(Km+S*(1+J/Ki))",
    "V*S/((Km+S)*(1+J/Ki))",
    "V*S/(Km*(1+J/Ki)+S*(1+J/Kj))",
    "V*S*J/(Km*Kj+Km*J+Ki*S+S*J)",
    "V*S*J/(Km*J+Ki*S+S*J)",
    "V/((1+(Km/S)^h)*(1+(J/Ki)^g))",
  ]);
  const limit = (unit: number): [number, number] => [
    chance(0.7) ? 0 : unit * decades(-2, -1),
    unit * decades(0, 3),
  ];
  return {
    model: `v(S,J) = ${model}`,
    theta: {
      V: decades(-3, 3),
      Km: s,
      Ki: i,
      Kj: i * decades(-1, 1),
      h: decades(-0.3, 0.5),
      g: decades(-0.3, 0.5),
    },
    limits: [limit(s), limit(i)],
    noise: chance(0.3)
      ? pick([powerNoise(1), formulaNoise("1+(0.1*mean)^2"), formulaNoise("MAX(1,0.1*mean)^2")])
      : CONSTANT,
    near: () => [s * decades(-3, 2), i * decades(-3, 2)],
  };
}

function surfaces({ between, decades, pick }: Draw): Case {
  const names = ["x1", "x2", "x3", "x4"].slice(0, pick([2, 2, 3, 4]));
  const terms = (write: (x: string, k: number) => string) => names.map(write).join("+");
  const theta: Record<string, number> = { a: between(-1, 1), g: between(-1, 1), V: 10 };
  names.forEach((_, k) =>
    Object.assign(theta, { [`b${k}`]: between(-3, 3), [`c${k}`]: 1, [`K${k}`]: decades(-2, 0) }),
  );
  const linear = `a+${terms((x, k) => `b${k}*${x}`)}`;
  const [model, noise] = pick<[string, Noise]>([
    [`${linear}+${terms((x, k) => `c${k}*${x}^2`)}+g*x1*x2`, CONSTANT],
    [`1/(1+EXP(-(${linear}+g*x1*x2)))`, BINOMIAL],
    [`EXP(${linear})`, powerNoise(1)],
    [`V*${names.map((x, k) => `${x}/(K${k}+${x})`).join("*")}`, CONSTANT],
    [`V*${names.map((x, k) => `(1-EXP(-${x}/K${k}))`).join("*")}`, CONSTANT],
  ]);
  return {
    model: `v(${names}) = ${model}`,
    theta,
    limits: names.map(() => [0, round(between(1, 3))]),
    noise,
  };
}

function ridges({ between, decades, pick }: Draw): Case {
  const [unit, s] = [round(decades(-6, 6)), decades(-4, -1.3)];
  const [cx, cy, angle, radius] = [
    between(0.2, 0.8),
    between(0.2, 0.8),
    between(0, Math.PI),
    between(0.05, 0.3),
  ];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = [`(x1-${n(cx)})`, `(x2/${unit}-${n(cy)})`];
  const [across, along] = [`(${n(cos)}*${x}+${n(sin)}*${y})`, `(${n(-sin)}*${x}+${n(cos)}*${y})`];
  const shape = pick(PEAKS.slice(0, 3));
  const turned = (a: number, b: number) => [
    round(cx) + cos * a - sin * b,
    (round(cy) + sin * a + cos * b) * unit,
  ];
  const spread = () => s * between(-4, 4);
  const onRing = (r: number, turn: number) => turned(r * Math.cos(turn), r * Math.sin(turn));
  const [feature, near] = pick<[string, () => number[]]>([
    [`${shape(`${across}/s`)}*(1+0.5*x1)`, () => turned(spread(), between(-1, 1))],
    [`${shape(`(${across}-d)/s`)}*EXP(-(${along}/0.2)^2)`, () => turned(spread(), between(-0.5, 0.5))],
    [`EXP(-(${across}/s)^2-(${along}/(3*s))^2)`, () => turned(spread(), 3 * spread())],
    [`${shape(`${across}/s`)}*${shape(`${along}/s`)}`, () => turned(spread(), spread())],
    [
      `${shape(`(SQRT(${x}^2+${y}^2)-${n(radius)})/s`)}*(1+x1)`,
      () => onRing(radius + spread(), between(0, 7)),
    ],
  ]);
  return {
    model: `v(x1,x2) = c+b*x1+e*x2+a*${feature}`,
    theta: { c: 1, b: 1, e: 1 / unit, a: 2, s, d: 0 },
    limits: [
      [0, 1],
      [0, unit],
    ],
    near,
  };
}

function creases({ between, pick }: Draw): Case {
  const theta = {
    a: 1,
    b: between(0.5, 2),
    c: between(0.2, 0.8),
    d: between(0.5, 2),
    e: between(0.7, 1.3),
    K: 0.3,
  };
  const model = pick([
    "a+b*MIN(x1,c)+d*x2/(K+x2)",
    "(a+b*MIN(x1,c))*(1-EXP(-x2/K))",
    "MIN(a+b*x1,e+d*x2)",
    "MIN(b*x1,d*x2,c*b*d/(b+d))",
    "MIN(b*x1/(K+x1),d*x2/(c+x2))",
  ]);
  return {
    model: `v(x1,x2) = ${model}`,
    theta,
    limits: [
      [0, 1],
      [0, 1],
    ],
  };
}

export const KINDS = { peaks, waves, joins, shallow, noisy, kinetics, surfaces, ridges, creases };
export type Kind = keyof typeof KINDS;
