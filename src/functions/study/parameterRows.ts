import { InputError, quote, show } from "../../core/errors";
import type { Model } from "../../core/models/model";
import { parameterLabelled } from "../../core/models/names";
import { cholesky, identity } from "../../core/numeric/linear";
import { isNormal, keepsSign, SHAPES, type Prior, type Range, type Shape } from "../../core/robust/prior";
import { isBlank } from "../cells/number";
import type { Row, Rows } from "./rows";

/** The guess and the doubt that a block's Parameter and Correlation rows state. */
export function readParameters(rows: Rows, model: Model): { guess: number[]; prior?: Prior } {
  const given = rows.all("Parameter");
  const size = model.size ?? Math.max(given.length, 1);
  const names = model.parameterNames(size);
  function positionOf(row: Row, n: number): number {
    const name = row.text(n, "a parameter's name");
    const position = parameterLabelled(model, size, name);
    if (position >= 0) return position;
    throw row.refusal(
      `The model has no parameter ${quote(name)} to estimate.`,
      `Check the Model row, or use ${names.join(", ")}.`,
      n,
    );
  }

  const stated: Row[] = [];
  for (const row of given) {
    const position = positionOf(row.taking(5), 0);
    if (stated[position])
      throw row.refusal(
        `Row ${stated[position].place.row + 1} already gives ${names[position]}.`,
        "Keep one of the two.",
      );
    stated[position] = row;
  }
  const missing = names.filter((_, j) => !stated[j]);
  if (missing.length > 0) {
    throw new InputError(
      "study",
      `The study has no guess for ${missing.join(", ")}.`,
      "Add a row for each: Parameter, its name, your guess.",
    );
  }

  const guess = stated.map((row) => row.number(1, "the guess"));
  const pairs = rows
    .all("Correlation")
    .map((row) => ({ row: row.taking(3), positions: [positionOf(row, 0), positionOf(row, 1)] }));
  const ranges = stated.flatMap(
    (row, j) =>
      rangeIn(
        row,
        j,
        guess[j],
        pairs.some(({ positions }) => positions.includes(j)),
      ) ?? [],
  );
  const correlation = pairs.length > 0 ? correlationOf(pairs, ranges) : undefined;
  return { guess, prior: ranges.length > 0 ? { ranges, correlation } : undefined };
}

function rangeIn(row: Row, position: number, guess: number, isCorrelated: boolean): Range | undefined {
  // A prior beside no range is harmless, as in a template whose ranges are not all filled in.
  if (!row.has(2) && !row.has(3)) return undefined;
  const ends = [row.number(2, "low"), row.number(3, "high")];
  if (ends[0] > 0 && !row.has(3))
    throw row.refusal("It has low but lacks high.", "Give both, or neither.", 3);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  if (guess < low || guess > high) {
    throw row.refusal(
      `The guess ${show(guess)} is not between ${show(low)} and ${show(high)}.`,
      "Give the guess, then the lowest and the highest it could be.",
      1,
    );
  }
  if (low === high) return undefined;
  const usual = isCorrelated ? "normal" : keepsSign({ low, high }) ? "loguniform" : "uniform";
  const shape = row.has(4) ? shapeIn(row) : usual;
  if (shape.startsWith("log") && !keepsSign({ low, high })) {
    throw row.refusal(
      `A ${shape} prior cannot reach or cross 0.`,
      `Use ${shape.slice(3)}, or give low and high one sign.`,
      4,
    );
  }
  return { position, low, high, shape, place: row.placeOf(2) };
}

function shapeIn(row: Row): Shape {
  const text = row.text(4, "a prior");
  const shape = SHAPES.find((name) => name === text.toLowerCase().replace(/[\s_\-‐‑–]/g, ""));
  if (shape) return shape;
  throw row.refusal(`${quote(text)} is not a prior.`, `Use ${SHAPES.join(", ")}.`, 4);
}

function correlationOf(
  pairs: readonly { row: Row; positions: number[] }[],
  ranges: readonly Range[],
): number[][] {
  const correlation = identity(ranges.length);
  for (const { row, positions } of pairs) {
    const [m, n] = positions.map((position, k) => {
      const found = ranges.findIndex((range) => range.position === position && isNormal(range));
      if (found >= 0) return found;
      throw row.refusal(
        `${quote(row.text(k, "a name"))} has no normal prior.`,
        "Give it low, high, and normal or lognormal.",
        k,
      );
    });
    if (correlation[m][n] !== 0)
      throw row.refusal("This pair's correlation is already known.", "Name two different parameters, once.");
    const r = isBlank(row.values[2]) ? 0 : row.number(2, "the correlation");
    if (Math.abs(r) >= 1)
      throw row.refusal(`The correlation is ${show(r)}.`, "Give one between −1 and 1.", 2);
    correlation[m][n] = correlation[n][m] = r;
  }
  if (cholesky(correlation)) return correlation;
  throw pairs[pairs.length - 1].row.refusal(
    "The correlations cannot all hold at once.",
    "Give every pair's, with more digits, or weaken them.",
    2,
  );
}
