// A host stops a call by throwing from a checkpoint. That must reach the host, and leave nothing behind.
import { FUNCTIONS } from "../../src/hosts/catalogue";

const STOP = new Error("stop");

/** A second copy of the functions, which is never interrupted. */
let untouched: any;
jest.isolateModules(() => (untouched = jest.requireActual("../../src/functions")));

/** The arguments of an example such as =F({1,2;3,4},"D",,TRUE). */
function argumentsOf(example: string): any[] {
  const inside = example
    .slice(example.indexOf("(") + 1, -1)
    .replace(/(IQ[A-Z]+)\([^()]*\)/g, (call, name) => {
      const rows = untouched[name](...argumentsOf(call));
      return `{${rows.join(";")}}`;
    });
  const marks = { "{": "[[", "}": "]]", ";": "],[", TRUE: "true", FALSE: "false" };
  const json = inside.replace(
    /"[^"]*"|[{};]|TRUE|FALSE|,(?=,)/g,
    (token) => marks[token] ?? (token === "," ? ",null" : token),
  );
  return JSON.parse(`[${json}]`);
}

test.each(FUNCTIONS.map((compute) => [compute.spec.name, compute] as const))("%s", (_name, compute) => {
  const args = argumentsOf(compute.spec.example);
  for (const stopAt of [1, 2, 5, 17, 60, 300]) {
    let reached = 0;
    const checkpoint = () => {
      if (++reached >= stopAt) throw STOP;
    };
    let thrown: unknown;
    try {
      compute.run(args, { checkpoint });
    } catch (error) {
      thrown = error;
    }
    expect(thrown).toBe(reached >= stopAt ? STOP : undefined);
    if (!thrown) break;
  }
  expect(compute(...args)).toEqual(untouched[compute.spec.name](...args));
});
