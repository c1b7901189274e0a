import { IQPLATE, IQRUNSHEET } from "../../../src/functions";

const DESIGN = [
  [0, 6],
  [0.7, 18],
  [3, 20],
  [50, 16],
];
const wellsOf = (map: (number | string)[][]) => map.slice(1).map((row) => row.slice(1));
const countOf = (map: (number | string)[][], value: number | string) =>
  wellsOf(map)
    .flat()
    .filter((well) => well === value).length;

test("a map for a design and a seed never changes", () => {
  expect(
    IQPLATE(
      [
        [0, 2],
        [1, 3],
        [10, 5],
      ],
      12,
      7,
    ),
  ).toEqual([
    ["", 1, 2, 3, 4],
    ["A", 10, 1, 0, 10],
    ["B", 10, 1, 10, 10],
    ["C", 0, 1, "", ""],
  ]);
});

test.each([
  [6, "B", 3],
  [12, "C", 4],
  [24, "D", 6],
  [48, "F", 8],
  [96, "H", 12],
  [null, "H", 12],
  [0, "H", 12],
  [384, "P", 24],
])("a plate of %p wells runs to %s%d", (wells, letter, number) => {
  const map = IQPLATE([1, 2, 3], wells);
  expect([map[1][0], map.at(-1)![0], map[0][1], map[0].at(-1)]).toEqual(["A", letter, 1, number]);
});

test("every run has one well, in the run sheet's order, however the design is listed", () => {
  const map = IQPLATE(DESIGN, 96, 3);
  expect([0, 0.7, 3, 50, ""].map((value) => countOf(map, value))).toEqual([6, 18, 20, 16, 36]);
  expect(wellsOf(map).flat().slice(0, 60)).toEqual(IQRUNSHEET(DESIGN, 3).map(([, setting]) => setting));
  expect(IQPLATE([...DESIGN].reverse(), 96, 3)).toEqual(map);
  expect(IQPLATE(DESIGN, 96, 4)).not.toEqual(map);
});

test("the edge can be left empty", () => {
  const wells = wellsOf(IQPLATE(DESIGN, 96, 0, true));
  const isEdge = (row: number, column: number) => row % 7 === 0 || column % 11 === 0;
  expect(wells.map((row) => row.map((well) => well === ""))).toEqual(
    wells.map((row, i) => row.map((_, j) => isEdge(i, j))),
  );
});

test("several settings get a map each, of the same wells", () => {
  const maps = IQPLATE(
    [
      [1, 0, 2],
      [1, 5, 1],
      [8, 0, 1],
      [8, 20, 2],
    ],
    6,
  );
  expect(maps.map(([label]) => label)).toEqual(["Setting 1", "A", "B", "", "Setting 2", "A", "B"]);
  const [first, second] = [maps.slice(0, 3), maps.slice(4)].map((map) => wellsOf(map).flat());
  expect(first.map((u, i) => `${u} ${second[i]}`).sort()).toEqual([
    "1 0",
    "1 0",
    "1 5",
    "8 0",
    "8 20",
    "8 20",
  ]);
});

test.each([
  [[DESIGN, 48], /design has 60 runs, but a 48-well plate holds 48\. Use fewer/],
  [[[...DESIGN, [9, 1]], 96, 0, true], /61 runs.*60 wells away from its edge.*use the edge/],
  [[[1, 2, 3], 6, 0, true], /has 0 wells away from its edge/],
  [[DESIGN, 100], /wells is 100.*6, 12, 24, 48, 96 or 384/],
  [
    [
      [
        [1, 0.5],
        [2, 0.5],
      ],
    ],
    /not whole runs/,
  ],
  [[DESIGN, 96, 0, "perhaps"], /avoidEdge/],
])("%j is refused", (args, message) => {
  expect(() => IQPLATE(...(args as [any]))).toThrow(message);
});
