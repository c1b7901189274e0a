/** A number to `digits` significant digits, with every whole digit kept and no trailing zeros. */
export function short(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e9)) return Number(value.toPrecision(digits)).toExponential();
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function percent(fraction: number, decimals = 1): string {
  return `${(100 * fraction).toFixed(decimals)}%`;
}

/** "1 ×3, 4 ×2", or the first few of many. */
export function repeated(allocation: readonly (readonly [number, number])[], most = 12): string {
  const parts = allocation
    .slice(0, most)
    .map(([setting, amount]) => `${short(setting, 6)}\u00a0×${short(amount)}`);
  return parts.join(", ") + (allocation.length > most ? ", …" : "");
}

/** "1 run", "2 runs". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
