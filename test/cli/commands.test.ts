import { readPlaygroundOptions, runCommand } from "../../src/cli/commands";

test("the playground's flags are read", () => {
  expect(readPlaygroundOptions([])).toEqual({ port: undefined, open: true });
  expect(readPlaygroundOptions(["--port", "8080", "--no-open"])).toEqual({ port: 8080, open: false });
});

test.each([
  ["--port 70000", /--port "70000" must be a whole number/],
  ["--port x", /--port "x"/],
  ["--prot 1", /--prot.*--help/],
  ["sight", /sight.*--help/],
  ["site --url https://lab.example", /both --url and --out/],
])("iqdesign %s names the mistake", async (line, message) => {
  const refusal = { name: "UsageError", message: expect.stringMatching(message) };
  await expect(runCommand(line.split(" "), "unused")).rejects.toMatchObject(refusal);
});
