import { within } from "../../../src/core/context";
import { readPilot as readTable } from "../../../src/functions/cells/data";
import { readDesign } from "../../../src/functions/cells/design";
import { asPasted, splitPasted } from "../../../src/functions/cells/paste";

const readPilot = (text: string) => readTable("pilot", splitPasted(text, "pilot"));

describe("pilot data", () => {
  const SETTINGS = [0.5, 0.5, 2, 2, 8, 8];
  const RESPONSES = [25.1, 1.125, 59.4, 54, 73.8, 0];
  const BODY = ["0.5\t25.1\t1.125", "2\t59.4\t54", "8\t73.8\t0"];
  const withHead = (...head: string[]) => [...head, ...BODY].join("\n");
  const TABS = withHead("Substrate (mM)\tRate 1\tRate 2");

  test.each([
    ["tabs", TABS],
    ["no header", withHead()],
    ["commas", TABS.replaceAll("\t", ",")],
    ["commas and spaces", TABS.replaceAll("\t", ", ")],
    ["spaces", TABS.replaceAll("\t", "   ")],
    ["semicolons and decimal commas", TABS.replaceAll("\t", ";").replaceAll(".", ",")],
    ["tabs and decimal commas", TABS.replaceAll(".", ",")],
    [
      "quoted decimal commas",
      TABS.replaceAll(".", ",")
        .replace(/[^\t\n]+/g, '"$&"')
        .replaceAll("\t", ","),
    ],
    [
      "a byte-order mark, Excel's hint and Windows line ends",
      `\ufeffsep=;\n${TABS}\n`.replaceAll("\t", ";").replaceAll("\n", "\r\n"),
    ],
    ["a title and empty rows", `Assay of 3 March, plate 2\n\n${TABS.replaceAll("\n", "\n\t\t\n")}\n\n`],
    ["a line break in a header", withHead('Substrate\t"Rate 1\r\n(U/mg)"\t"Rate 2\n(U/mg)"')],
    ["a semicolon in a note", TABS.replaceAll("\t", ",").replace("1.125", "1.125,cloudy; redo")],
    ["a row of units", withHead("Substrate\tRate 1\tRate 2", "mM\t-\t-")],
    ["headers that start with a digit", withHead("2-deoxyglucose (mM)\tUptake\t37 °C")],
    ["a unit in every setting", TABS.replace(/^[\d.]+/gm, "$& mM")],
    ["a word before every setting", TABS.replace(/^[\d.]+/gm, "Week $&")],
    ["commas after units", TABS.replace(/^[\d.]+/gm, "$& mg/L").replaceAll("\t", ",")],
    ["an unusual unit", TABS.replace(/^[\d.]+/gm, "$& drops")],
    ["a row of dashes for units", withHead("Substrate\tRate 1\tRate 2", "-\t-\t-")],
    ["non-breaking spaces", TABS.replaceAll("\t", "\u00a0\t ")],
    [
      "Markdown",
      "```\n| S | A | B |\n|---|---|---|\n" +
        BODY.map((row) => `| ${row.replaceAll("\t", " | ")} |`).join("\n") +
        "\n```",
    ],
    [
      "rows",
      "Substrate\t0.5\t2\t8\nFirst\t25.1\t59.4\t73.8\nSecond\t1.125\t54\t0"
        .replace(/$/gm, "\t")
        .replace("8\t\n", "8\t16\n"),
    ],
    [
      "a run sheet",
      "Run\tDose\tResponse\n" + SETTINGS.map((u, i) => `${i + 1}\t${u}\t${RESPONSES[i]}`).join("\n"),
    ],
    [
      "a mean and an SD beside the replicates",
      ["S\tA\tB\tMean\tSD", ...BODY.map((row) => `${row}\t40\t3`)].join("\n"),
    ],
    [
      "summaries that are named after the response",
      ["S\tRate 1\tRate 2\tRate (median)\tRate SD", ...BODY.map((row) => `${row}\t40\t3`)].join("\n"),
    ],
    ["a response whose name holds such a word", ["S\tTotal error 1\tTotal error 2", ...BODY].join("\n")],
    [
      "well names and notes",
      ["Well\tS\tA\tB\tNote", ...BODY.map((row, i) => `A${i + 1}\t${row}\tcloudy`)].join("\n"),
    ],
  ])("with %s", (_, text) => {
    expect(readPilot(text)).toMatchObject({ settings: SETTINGS, responses: RESPONSES });
  });

  test.each([
    ["Response\tDose\n25\t1\n37\t2", [25, 37]],
    ["Milk\tWeek\n1890\t1\n2405\t2", [1890, 2405]],
    ["Substrate\t1 mM\t2 mM\nRate\t25\t37", [25, 37]],
    ["Week ,Milk \n1,1890\n2,2405", [1890, 2405]],
    ["Week;Milk\n1;1.8900\n2;2.405", [1.89, 2.405]],
    ["Hours\tConcentration\n1\t1.890\n2\t2.405", [1.89, 2.405]],
  ])("%j is read", (text, responses) => {
    expect(readPilot(text)).toMatchObject({ settings: [1, 2], responses });
  });

  test.each([
    [TABS.replace("54", "n.d."), '"n.d." among its numbers'],
    [TABS.replace("54", "#DIV/0!"), '"#DIV/0!"'],
    [TABS.replace("\n2\t", "\n\t"), "blank beside the response 59.4"],
    [TABS.replace("\n8", "\n1,600"), '"1,600", which is ambiguous'],
    [TABS.replaceAll(".", ",").replace("\n8", "\n1.600"), '"1.600", which is ambiguous'],
    [TABS.replace(/^[\d.]+/gm, "$& mM").replace("0.5 mM", "500 µM"), 'mixes the units "µM" and "mM"'],
    [TABS.replace(/^[\d.]+/gm, "$&\tmM").replace("0.5\tmM", "500\tµM"), 'mixes the units "µM" and "mM"'],

    [TABS.replace(/^[\d.]+/gm, "Tube $&"), '"Rate 1", which looks like responses'],

    ["Week;Milk\n1;1.890\n2;2.405\n3;980", "could mark thousands. Write 1890 or 1.8900"],
    ["Week,Milk\n,1890\n2,2405\n3,2511", "blank beside the response 1890"],
    ['1\t4\n"\t5\n"\t6\n2\t7', "among its numbers"],

    ["1,25\n2,37\n4,59", '"1,25", which could be one number or two'],
    ["Run\tWeek\tYield\n1\t14\t\n2\t1\t\n3\t4\t", "has no responses"],
    ["1\t14\t1500\n2\t1\t1900\n3\t14\t1480\n4\t3\t2500", "may number the runs"],
    ["Dose\tResponse", "but no number"],
  ])("%j is refused", (text, message) => {
    expect(() => readPilot(text)).toThrow(message);
  });
});

describe("a design", () => {
  function read(text: string) {
    const { points, counts, runs } = readDesign(splitPasted(text), { domain: { lower: 0, upper: 2000 } });
    return { allocation: points.map((point, i) => [point, counts![i]]), runs };
  }
  const once = (...settings: number[]) => settings.map((u) => [u, 1]);

  test.each([
    "0.5 2 14",
    "0.5, 2, 14",
    "0.5,2,14",
    "0,5; 2; 14",
    "0,5 2 14",
    "14\n2\n0,5\n",
    "Week\n\n0.5\n2\n14",
    "0.5 mM, 2 mM, 14 mM",
    "0.5 mM 2 mM 14 mM",
    "2 µM\n0,5 µM\n14 µM",
    "Runs\tWeek\n1\t0.5\n1\t2\n1\t14",
    "Week\tRuns\n0.5\t1\n2\t1\n14\t1",
    "0.5\t2\t14\n1\t1\t1",
    "Run\tWeek\n1\t14\n2\t0.5\n3\t2",
    "Run\tWeek\tMilk\n1\t14\t900\n2\t0.5\t\n3\t2\t1500",
    "Week\tYield\n0.5\t20\n2\t31\n14\t12",
    "No.\tWeek\tRuns\n1\t0.5\t1\n2\t2\t1\n3\t14\t1",
  ])("typed as %j", (text) => {
    expect(read(text)).toEqual({ allocation: once(0.5, 2, 14), runs: 3 });
  });

  test.each(["1, 3.409, 14", "1, 3.409, 14,", "1; 3.409; 14", "Week, Runs\n1, 1\n3.409, 1\n14, 1"])(
    "%j has no thousands in it",
    (text) => expect(read(text)?.allocation).toEqual(once(1, 3.409, 14)),
  );

  test("two numbers on a line are two settings, and under a header one setting and its runs", () => {
    expect(read("1 14")?.allocation).toEqual(once(1, 14));
    expect(read("Week\tRuns\n1\t14")?.allocation).toEqual([[1, 14]]);
  });

  test.each([
    ["0,5, 1,5, 3", '"0,5", which could be one number or two'],
    ["500 1 000", '"1 000", which could be one number or two'],
    ["500 µM 1 mM", "mixes the units"],
    ["500 µM, 1 mM", "mixes the units"],

    ["1 2 x 4", '"x" among its numbers'],
    ["1-14", '"1-14"'],
    ["1 2 3000", "3000, outside the interval"],
  ])("%j is refused", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

test("a selection keeps every digit, and its headers whole, in any locale", () => {
  const text = asPasted([
    ['Dose; "net", mg', "Rate"],
    [1 / 3, 0.5],
    [1.625, 1.125],
    [3, null],
  ]);
  for (const decimalMark of [".", ","] as const) {
    const pilot = within({ decimalMark }, () => readPilot(text));
    expect(pilot).toMatchObject({ settings: [1 / 3, 1.625], responses: [0.5, 1.125], skipped: 1 });
    expect(pilot.columns[0].header).toBe('Dose; "net", mg');
  }
});

test("the user's decimal mark settles a comma that could part two numbers", () => {
  expect(splitPasted("1,25\n2,37", "design", ",")).toEqual([["1,25"], ["2,37"]]);
  expect(splitPasted("1,25\n2,37", "design", ".")).toEqual([
    ["1", "25"],
    ["2", "37"],
  ]);
});

test("a column of blocks is set aside whether or not the setting's name is known", () => {
  const rows = [1, 2].flatMap((block) =>
    [0, 40, 80].map((rate) => [block, rate, 4.1 + rate / 30 + block / 7]),
  );
  for (const name of ["u", "N (kg/ha)"]) {
    const { columns } = readTable("pilot", [["Block", "N (kg/ha)", "Yield (t/ha)"], ...rows], {
      settings: [name],
    });
    expect(columns.map(({ role }) => role)).toEqual(["ignored", "setting", "response"]);
  }
});

test("where the decimal mark is a comma, a column of decimals is one column", () => {
  expect(within({ decimalMark: "," }, () => splitPasted("0,5\n1,5\n10,0"))).toEqual([
    ["0,5"],
    ["1,5"],
    ["10,0"],
  ]);
});
