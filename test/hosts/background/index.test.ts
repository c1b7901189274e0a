import { InputError, NoAnswerError, say } from "../../../src/core/errors";
import { IQDESIGN } from "../../../src/functions";
import { runInBackground } from "../../../src/hosts/background";
import { packError, unpackError } from "../../../src/hosts/background/messages";

test("with no Worker, a function is worked out in line", async () => {
  expect(await runInBackground({ name: "IQDESIGN", args: [[1, 1, 1], 0, 10] })).toEqual(
    IQDESIGN.run([[1, 1, 1], 0, 10]),
  );
  await expect(runInBackground({ name: "IQDESIGN", args: [] })).rejects.toBeInstanceOf(InputError);
});

test("a job cancelled beforehand does not start", async () => {
  const job = runInBackground({ name: "IQDESIGN", args: [[1, 1, 1]] }, { signal: AbortSignal.abort() });
  await expect(job).rejects.toMatchObject({ name: "AbortError" });
});

test.each([
  new InputError("lower", say`{lower} is 3.`, "Lower it.", { row: 2 }),
  new NoAnswerError("b", "c"),
  new Error("c"),
])("%p leaves a worker whole", (error) => {
  const received = unpackError(JSON.parse(JSON.stringify(packError(error))));
  expect(received.constructor).toBe(error.constructor);
  expect({ ...received, message: received.message }).toEqual({ ...error, message: error.message });
});
