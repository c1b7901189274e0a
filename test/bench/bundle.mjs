import { readFileSync } from "node:fs";
import path from "node:path";
import { runInThisContext } from "node:vm";

const DIST = process.env.IQDESIGN_DIST || "dist";
export const BUNDLE = path.join(DIST, "functions.js");

/** Runs the built script, and returns a function that calls what it registered as Excel would. */
export function loadFunctions() {
  const registered = new Map();
  globalThis.self ??= globalThis;
  globalThis.CustomFunctions = {
    associate: (name, compute) => registered.set(name, compute),
    Error: class extends Error {
      constructor(code, message) {
        super(`${code} ${message}`);
      }
    },
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  };
  runInThisContext(readFileSync(BUNDLE, "utf8"), { filename: BUNDLE });
  const { functions } = JSON.parse(readFileSync(path.join(DIST, "functions.json"), "utf8"));
  const declared = new Map(functions.map(({ name, parameters }) => [name, parameters]));

  return (name, ...args) => {
    const values = declared.get(name).map(({ dimensionality }, i) => {
      const value = args[i] ?? null;
      return dimensionality === "matrix" && value !== null && !Array.isArray(value) ? [[value]] : value;
    });
    return registered.get(name)(...values, {});
  };
}
