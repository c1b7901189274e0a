import type { Model } from "./model";

/** One spelling for a name in any letter case, with subscripts or plain digits. */
export const caseless = (name: string): string => name.normalize("NFKC").toLowerCase();

/** A name of one letter, with or without digits, keeps its case: K and k are two parameters. */
export function nameKey(name: string): string {
  const plain = name.normalize("NFKC");
  return /^\p{L}\d*$/u.test(plain) ? plain : plain.toLowerCase();
}

/** A label without its unit or remark: "Km (mM):" is Km, and "[S] (mM)" is S. */
export function bareName(label: string): string {
  return label
    .trim()
    .replace(/^\[([^\]]*)\]/, "$1")
    .replace(/[([,=:/].*$/, "")
    .trim();
}

/** As names are typed where there is no Greek and no subscript: "theta_0" is θ0, and "K_m" is Km. */
function looseKey(name: string): string {
  return caseless(name)
    .replace(/[ _]/g, "")
    .replace(/^theta/, "θ")
    .replace(/^alpha/, "α")
    .replace(/^beta/, "β");
}

/** The position of the one name that `typed` means, by the strictest reading that fits; −1 if there is none. */
export function findParameter(names: readonly string[], typed: string): number {
  for (const keyOf of [nameKey, caseless, looseKey]) {
    const [keys, key] = [names.map(keyOf), keyOf(typed)];
    if (keys.includes(key)) return keys.indexOf(key) === keys.lastIndexOf(key) ? keys.indexOf(key) : -1;
  }
  return -1;
}

/** For each label, the position of the name that it means; undefined unless each means a different one. */
export function matchSettings(names: readonly string[], labels: readonly string[]): number[] | undefined {
  const order = labels.map((label) => findParameter(names, bareName(label)));
  return order.includes(-1) || new Set(order).size < order.length ? undefined : order;
}

/** The position of the parameter that a label names, by the model's own name for it or another program's; else −1. */
export function parameterLabelled(
  { parameterNames, aliases = {} }: Model,
  size: number,
  label: string,
): number {
  const [names, bare] = [parameterNames(size), bareName(label)];
  const own = findParameter(names, bare);
  return own >= 0
    ? own
    : names.findIndex((name) => Object.hasOwn(aliases, name) && findParameter(aliases[name], bare) >= 0);
}

/**
 * Whether labels plainly give a catalogue model's two settings the other way round: both by its own names, or one by
 * what it stands for. P and K, for N and P, are two other nutrients in order.
 */
export function isSwapped(model: Model, labels: readonly string[]): boolean {
  if (model.settings.length !== 2 || labels.length !== 2) return false;
  const [first, second] = labels;
  if (describes(model, 0, first) || describes(model, 1, second)) return false;
  return (
    describes(model, 1, first) ||
    describes(model, 0, second) ||
    matchSettings(model.settings, labels)?.[0] === 1
  );
}

/** Whether a label says what one of a model's settings stands for. */
export function describes({ settings, aliases = {} }: Model, axis: number, label: string): boolean {
  return aliases[settings[axis]]?.some((word) => caseless(label).includes(caseless(word))) ?? false;
}
