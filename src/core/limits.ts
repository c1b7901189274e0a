import { InputError, say, term } from "./errors";

/** The largest jobs accepted. Anything larger is refused before work starts. */
export const LIMITS = {
  rows: 100_000,
  runs: 100_000,
  allowed: 10_000,
  scenarios: 10_000,
  parameters: 12,
  settings: 4,
  formulaLength: 2_000,
  formulaDepth: 64,
} as const;

/** Refuses a `count` of `things` (a plural noun) above `limit`. */
export function requireWithin(argument: string, count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((n) => n.toLocaleString("en-US"));
  throw new InputError(
    argument,
    say`${term(argument)} has ${found} ${things}; the limit is ${most}.`,
    "Use fewer.",
  );
}
