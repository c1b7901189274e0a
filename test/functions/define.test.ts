import { caution, checkpoint, decimalMark } from "../../src/core/context";
import { messageOf, say } from "../../src/core/errors";
import { withCautions, worksheetFunction } from "../../src/functions/define";

const SPEC = { name: "IQTRY", description: "", returns: "", example: "", parameters: [] };

const inner = worksheetFunction(SPEC, () => {
  caution(say`{theta} is a guess.`, "Run a pilot.", "theta");
  return 1;
});
const outer = worksheetFunction(SPEC, function () {
  return withCautions([["Sum", inner() + inner(), decimalMark() ?? ""]], this.cautions());
});

test("a caution is raised once, reaches the calling function's table, and comes back as data", () => {
  const { result, cautions } = outer.run([], { decimalMark: "," });
  expect(result).toEqual([
    ["Sum", 2, ","],
    ["Caution", "theta is a guess. Run a pilot.", ""],
  ]);
  const worded = cautions.map((one) => messageOf(one, { theta: "The curve" }));
  expect(worded).toEqual(["The curve is a guess. Run a pilot."]);
  expect(outer()[0]).toEqual(["Sum", 2, ""]);
});

test("a table with no caution gains no row", () => {
  expect(withCautions([["Sum", 2]], [])).toEqual([["Sum", 2]]);
});

test("a host's checkpoint is reached from nested calls and from progress, and only during its call", () => {
  const checking = worksheetFunction(SPEC, () => (checkpoint(), 1));
  const reporting = worksheetFunction(SPEC, function () {
    this.progress(0.5);
    return checking();
  });
  const context = { checkpoint: jest.fn(), progress: jest.fn() };
  reporting.run([], context);
  reporting();
  expect(context.checkpoint).toHaveBeenCalledTimes(2);
  expect(context.progress.mock.calls).toEqual([[0.5]]);
});
