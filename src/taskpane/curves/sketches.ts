import { short } from "../format";
import { refuse } from "../messages/problems";

/** Something that one sees of a curve. `example` draws its picture, and a `usual` one starts filled in. */
export interface Feature {
  readonly label: string;
  readonly example: number;
  readonly usual?: boolean;
  /** It may be 0 or negative. */
  readonly signed?: boolean;
}

/** A curve as a scientist would sketch it, and the parameters that follow from that. */
export interface Sketch {
  readonly features: readonly Feature[];
  parameters(values: readonly number[]): number[];
}

const feature = (label: string, example: number, more?: Partial<Feature>): Feature => ({
  label,
  example,
  ...more,
});
const level = (label: string, example: number, usual = false): Feature =>
  feature(label, example, { signed: true, usual });

function need(holds: boolean, message: string): void {
  if (!holds) refuse("Parameter", message);
}

/** A model whose parameters are themselves what one sees. */
const direct = (...features: Feature[]): Sketch => ({ features, parameters: (values) => [...values] });

export const PEAKED = [feature("Peaks at", 3), feature("Peak height", 1), feature("Half height at", 0.6)];

function peaked(parameters: (peakAt: number, height: number, halfAt: number) => number[]): Sketch {
  return {
    features: PEAKED,
    parameters([peakAt, height, halfAt]) {
      need(halfAt < peakAt, "The curve reaches half its height before it peaks. Enter less for that.");
      return parameters(peakAt, height, halfAt);
    },
  };
}

/** 1/mean is θ0/u + θ1 + θ2·u, which exceeds its least value 1/height by θ2·(u − peak)²/u. */
function inverseQuadratic(peakAt: number, height: number, halfAt: number): number[] {
  const quadratic = halfAt / (height * (peakAt - halfAt) ** 2);
  return [quadratic * peakAt ** 2, 1 / height - 2 * quadratic * peakAt, quadratic];
}

/** IQ2 and HALDANE divide by IQ1's θ1, and their parameters mean something only while it is positive. */
function dividedByLinear(convert: (theta: number[]) => number[]): Sketch {
  const latest = 2 - Math.sqrt(3);
  return peaked((peakAt, height, halfAt) => {
    need(
      halfAt < latest * peakAt,
      `This model is at half its height by ${short(latest * peakAt, 3)}. Enter less, or use the inverse quadratic.`,
    );
    return convert(inverseQuadratic(peakAt, height, halfAt));
  });
}

export const IQ1 = peaked(inverseQuadratic);
export const IQ2 = dividedByLinear(([t0, t1, t2]) => [1 / t1, t0 / t1, t2 / t1]);
export const HALDANE = dividedByLinear(([t0, t1, t2]) => [1 / t1, t0 / t1, t1 / t2]);

/** a·u^b·exp(−c·u) peaks at b/c. */
export const WOOD = peaked((peakAt, height, halfAt) => {
  const share = halfAt / peakAt;
  const power = Math.log(0.5) / (Math.log(share) + 1 - share);
  return [height * (Math.E / peakAt) ** power, power, power / peakAt];
});

export const LEVELLING = [feature("Levels off at", 1), feature("Half height at", 1.5)];
const STEEPNESS = feature("Steepness", 1, { usual: true });
const START = level("Starts at", 0.3);
const PLATEAU = level("Levels off at", 1);
const HALF_WAY = feature("Half-way at", 2);

export const MM = direct(...LEVELLING);
export const IL: Sketch = { features: LEVELLING, parameters: ([top, half]) => [half / top, 1 / top] };
export const HILL = direct(LEVELLING[0], feature("Half height at", 4), feature("Steepness", 4));

export const EMAX: Sketch = {
  features: [START, PLATEAU, HALF_WAY],
  parameters: ([start, end, half]) => [start, end - start, half],
};

/** A falling curve has a negative steepness, so that Top is above Bottom, as a fit reports it. */
function sigmoid(start: number, end: number, middle: number, steepness: number): number[] {
  need(start !== end, "The curve starts and levels off at the same response. Change one of them.");
  return end > start ? [start, end, middle, steepness] : [end, start, middle, -steepness];
}

function doseResponse(start: number, end: number, middle: string, ...more: Feature[]): Sketch {
  return {
    features: [
      level("Starts at", start, true),
      level("Levels off at", end, true),
      feature(middle, 0.3),
      STEEPNESS,
      ...more,
    ],
    parameters: ([from, to, half, steepness, ...rest]) => [...sigmoid(from, to, half, steepness), ...rest],
  };
}

export const FALLING = doseResponse(100, 0, "Half-way at (IC50)");
export const RISING = doseResponse(0, 100, "Half-way at (EC50)");
export const LOPSIDED = doseResponse(0, 100, "Half-way at (EC50)", feature("Asymmetry", 0.4));

/** The logit of 0.9, and the normal distribution's 90% point. */
const [LOGIT_90, PROBIT_90] = [Math.log(9), 1.2815515655446004];

export const LOGISTIC: Sketch = {
  features: [START, PLATEAU, level("Half-way at", 5), level("90% of the way at", 7)],
  parameters([start, end, half, most]) {
    need(most > half, "The curve is half-way before it is 90% of the way. Enter more for that.");
    return sigmoid(start, end, half, (most - half) / LOGIT_90);
  },
};

function proportion(quantile: number): Sketch {
  return {
    features: [level("50% respond at", 5), level("90% respond at", 7)],
    parameters([half, most]) {
      need(most !== half, "50% and 90% cannot respond at the same setting. Change one of them.");
      return [(-half * quantile) / (most - half), quantile / (most - half)];
    },
  };
}

export const LOGIT = proportion(LOGIT_90);
export const PROBIT = proportion(PROBIT_90);

export const MITSCHERLICH: Sketch = {
  features: [START, LEVELLING[0], HALF_WAY],
  parameters([start, top, half]) {
    need(start < top, "This curve rises, so it starts below its plateau. Enter less for the start.");
    return [top, Math.LN2 / half, (-Math.log1p(-start / top) * half) / Math.LN2];
  },
};

/** `steeper` is the first slope, in units of the mean slope up to the plateau. */
function plateau(steeper: number): Sketch {
  return {
    features: [START, PLATEAU, feature("Plateau begins at", 6)],
    parameters: ([start, top, join]) => [start, (steeper * (top - start)) / join, join],
  };
}

export const LINEAR_PLATEAU = plateau(1);
export const QUADRATIC_PLATEAU = plateau(2);

export const PARABOLA: Sketch = {
  features: [START, feature("Peaks at", 6.5), level("Peak height", 1)],
  parameters: ([start, at, height]) => [start, (2 * (height - start)) / at, (start - height) / at ** 2],
};

function growth(parameters: (ratio: number, top: number, half: number) => number[]): Sketch {
  return {
    features: [feature("Starts at", 0.01), LEVELLING[0], feature("Half height at", 4)],
    parameters([start, top, half]) {
      need(2 * start < top, "The curve starts below half its height. Enter less for the start.");
      return parameters(top / start, top, half);
    },
  };
}

export const GROWTH = growth((ratio, top, half) => [top, Math.log(ratio - 1) / half, half]);
export const GOMPERTZ = growth((ratio, top, half) => {
  const rate = Math.log(Math.log2(ratio)) / half;
  return [top, rate, Math.log(Math.log(ratio)) / rate];
});

export const DECAY: Sketch = {
  features: [feature("Starts at", 1), feature("Half-life", 2)],
  parameters: ([start, life]) => [start, Math.LN2 / life],
};

export const TWO_PHASES: Sketch = {
  features: [
    feature("Fast part", 1),
    feature("Fast half-life", 0.3),
    feature("Slow part", 1),
    feature("Slow half-life", 8),
  ],
  parameters: ([fast, first, slow, second]) => [fast, Math.LN2 / first, slow, Math.LN2 / second],
};

/** Each step of a bisection gains a bit, and a double has 53. */
const BISECTIONS = 60;

/** The peak is at ln(r)/(ke·(r − 1)), with r = ka/ke. That falls from 1/ke as r rises from 1. */
export const ONE_COMPARTMENT: Sketch = {
  features: [feature("Peaks at", 1.5), PEAKED[1], feature("Half-life", 3)],
  parameters([at, height, life]) {
    const ke = Math.LN2 / life;
    need(
      ke * at < 1,
      `With this half-life the curve peaks before ${short(1 / ke, 3)}. Enter less for the peak.`,
    );
    let [low, high] = [0, 100];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (middle / Math.expm1(middle) > ke * at) low = middle;
      else high = middle;
    }
    const ka = ke * Math.exp(high);
    return [height / (Math.exp(-ke * at) - Math.exp(-ka * at)), ke, ka];
  },
};

/** Each inhibition constant is the inhibitor that halves the rate at some substrate. */
export function inhibition(...where: string[]): Sketch {
  return direct(
    feature("Top rate (Vmax)", 1),
    feature("Half of it at (Km)", 1.5),
    ...where.map((substrate, i) =>
      feature(`Inhibitor that halves the rate at ${substrate} substrate`, 3 + 6 * i),
    ),
  );
}
