import { addScaled, dot, identity, transposed, type Rows } from "./linear";

/**
 * The least-squares inverse of a matrix with independent columns, by Householder's QR. A fit's starts come from
 * it, and their last digits choose between a formula's equivalent solutions. Saved workbooks rely on that choice,
 * so the order of the arithmetic must not change.
 */
export function leftInverse(rows: Rows): number[][] {
  const columns = transposed(rows);
  const sides = identity(rows.length);
  columns.forEach((column, k) => {
    const length = column.slice(k).reduce(hypotenuse, 0) * (column[k] < 0 ? -1 : 1);
    const mirror = column.map((entry, i) => (i < k ? 0 : entry / length + Number(i === k)));
    for (const other of [...columns.slice(k + 1), ...sides])
      addScaled(other, -dot(mirror, other) / mirror[k], mirror);
    column[k] = -length;
  });
  for (const side of sides) {
    for (let k = columns.length - 1; k >= 0; k--) {
      side[k] /= columns[k][k];
      for (let i = 0; i < k; i++) side[i] -= side[k] * columns[k][i];
    }
  }
  return transposed(sides).slice(0, columns.length);
}

/** Math.hypot rounds differently from one engine to the next. */
function hypotenuse(a: number, b: number): number {
  const [short, long] = [Math.abs(a), Math.abs(b)].sort((x, y) => x - y);
  const ratio = short / long || 0;
  return long * Math.sqrt(1 + ratio * ratio);
}
