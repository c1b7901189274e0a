/** A curve as a scientist would sketch it. */
export interface Shape {
  /** Infinity for a curve that levels off. */
  readonly peakAt: number;
  readonly height: number;
  /** Where the curve has risen to half of its height. */
  readonly halfAt: number;
}

export interface ShapeReader {
  readonly peaks: boolean;
  /** The model cannot reach half its height later than this share of the way to its peak. */
  readonly latestHalf: number;
  parameters(shape: Shape): number[];
}

/** 1/mean is θ0/u + θ1 + θ2·u, which exceeds its least value 1/height by θ2·(u − peak)²/u. */
function inverseQuadratic({ peakAt, height, halfAt }: Shape): number[] {
  const quadratic = halfAt / (height * (peakAt - halfAt) ** 2);
  return [quadratic * peakAt ** 2, 1 / height - 2 * quadratic * peakAt, quadratic];
}

/** IQ2 and HALDANE divide by IQ1's θ1, and their parameters mean something only while it is positive. */
function dividedByLinear(convert: (theta: number[]) => number[]): ShapeReader {
  return {
    peaks: true,
    latestHalf: 2 - Math.sqrt(3),
    parameters: (shape) => convert(inverseQuadratic(shape)),
  };
}

function levelling(parameters: ShapeReader["parameters"]): ShapeReader {
  return { peaks: false, latestHalf: 1, parameters };
}

/** a·u^b·exp(−c·u) peaks at b/c. */
function wood({ peakAt, height, halfAt }: Shape): number[] {
  const share = halfAt / peakAt;
  const power = Math.log(0.5) / (Math.log(share) + 1 - share);
  return [height * (Math.E / peakAt) ** power, power, power / peakAt];
}

const READERS = new Map<string, ShapeReader>([
  ["IQ1", { peaks: true, latestHalf: 1, parameters: inverseQuadratic }],
  ["IQ2", dividedByLinear(([t0, t1, t2]) => [1 / t1, t0 / t1, t2 / t1])],
  ["HALDANE", dividedByLinear(([t0, t1, t2]) => [1 / t1, t0 / t1, t1 / t2])],
  ["IL", levelling(({ height, halfAt }) => [halfAt / height, 1 / height])],
  ["MM", levelling(({ height, halfAt }) => [height, halfAt])],
  ["WOOD", { peaks: true, latestHalf: 1, parameters: wood }],
]);

/** Undefined for a model whose parameters a shape does not settle. */
export function shapeReader(model: string): ShapeReader | undefined {
  return READERS.get(model);
}
