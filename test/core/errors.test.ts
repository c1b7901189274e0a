import { InputError, messageOf, NoAnswerError, restated, say } from "../../src/core/errors";

const error = new InputError("theta", say`{theta} holds ${"{theta}"}.`, say`Check {theta}.`, { row: 2 });

test("a host words the terms, and leaves a user's text alone", () => {
  expect(error.message).toBe("theta holds {theta}. Check theta.");
  expect(messageOf(error.explanation, { theta: "the guess" })).toBe(
    "the guess holds {theta}. Check the guess.",
  );
});

test("a restated error keeps its kind and its place, and a fault is left as it is", () => {
  expect(restated(error, { theta: say`{low}` }, () => ({ argument: "low" }))).toMatchObject({
    name: "InputError",
    argument: "low",
    message: "low holds {theta}. Check low.",
    explanation: { place: { row: 2 } },
  });
  const fault = new TypeError("theta");
  expect(restated(fault, { theta: "x" })).toBe(fault);
});

test("the package's errors can be made from a plain message", () => {
  expect([new InputError("u", "Plain.").message, new NoAnswerError("Plain.").message]).toEqual([
    "Plain.",
    "Plain.",
  ]);
});
