/** Whether a value read from a workbook has the expected form. */
export type Check = (value: unknown) => boolean;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const text: Check = (value) => typeof value === "string";
export const flag: Check = (value) => typeof value === "boolean";
export const number: Check = (value) => typeof value === "number";
export const index: Check = (value) => Number.isInteger(value) && (value as number) >= 0;

export function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

export function either(...checks: Check[]): Check {
  return (value) => checks.some((check) => check(value));
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function mapOf(check: Check): Check {
  return (value) => isRecord(value) && Object.values(value).every(check);
}

/** The type argument makes the compiler insist on a check for every field. */
export function record<T>(checks: Record<keyof T, Check>): Check {
  return (value) =>
    isRecord(value) && Object.entries<Check>(checks).every(([key, check]) => check(value[key]));
}
