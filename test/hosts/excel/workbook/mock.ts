import { OfficeMockObject } from "office-addin-mock";
import { address, type Area } from "../../../../src/taskpane/workbook/block";

// The mock wants only a list of Office's applications from this package, whose whole is slow to load.
jest.mock("office-addin-manifest", () => jest.requireActual("office-addin-manifest/lib/officeApp"));

export interface Scene {
  sheets?: string[];
  /** The values of the active sheet, from A1. */
  cells?: any[][];
  selection?: Area[];
  protectedSheet?: boolean;
  protectedWorkbook?: boolean;
  charts?: string[];
  columnWidth?: number;
  setting?: unknown;
  /** The newest ExcelApi 1.x on offer. */
  api?: number;
  background?: string;
  /** Codes with which the next syncs fail, after doing what was asked; undefined for one that succeeds. */
  failures?: (string | undefined)[];
  /** The formulas of the active sheet, by address. */
  formulas?: Record<string, string>;
  decimalMark?: string;
}

/**
 * Installs Office and Excel globals. Every object is an OfficeMockObject, whose properties give an error text
 * until they have been loaded and synced. Gives a record of what was done.
 */
export function mockExcel(scene: Scene = {}) {
  const { cells = [], selection = [{ row: 0, column: 0, rows: 1, columns: 1 }], sheets = ["Sheet1"] } = scene;
  const done = {
    options: [] as any[],
    actions: [] as string[],
    ranges: [] as any[],
    charts: [] as any[],
    settings: {} as any,
    /** The sheets that the workbook has now. */
    sheets: [...sheets],
    /** The handler of each event, by its name. */
    events: {} as Record<string, () => unknown>,
  };
  const objects: any[] = [];

  function mock(properties: object, isNullObject = false): any {
    const object = new OfficeMockObject(properties);
    objects.push([object, isNullObject]);
    return object;
  }

  const valuesIn = ({ row, column, rows, columns }: Area) =>
    Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => cells[row + r]?.[column + c] ?? ""),
    );

  function range(area: Area, isNull = false): any {
    const name = address(area);
    const fetchable = area.rows * area.columns <= 1000;
    const made = mock(
      {
        address: name,
        rowIndex: area.row,
        columnIndex: area.column,
        rowCount: area.rows,
        columnCount: area.columns,
        ...(fetchable && { values: valuesIn(area) }),
        format: {
          columnWidth: scene.columnWidth ?? 48,
          font: {},
          fill: {},
          borders: { getItem: (side: string) => (done.actions.push(`border ${side} ${name}`), {}) },
        },
        merge: () => done.actions.push(`merge ${name}`),
        unmerge: () => done.actions.push(`unmerge ${name}`),
        clear: (what: string) => done.actions.push(`clear ${what} ${name}`),
        getCell: (row: number, column: number) =>
          range({ row: area.row + row, column: area.column + column, rows: 1, columns: 1 }),
        getLastCell: () => made.getCell(area.rows - 1, area.columns - 1),
        getUsedRangeOrNullObject: () =>
          range(
            area,
            valuesIn(area)
              .flat()
              .every((value) => value === ""),
          ),
        getIntersectionOrNullObject({ area: other }: any) {
          const [row, column] = [Math.max(area.row, other.row), Math.max(area.column, other.column)];
          const rows = Math.min(area.row + area.rows, other.row + other.rows) - row;
          const columns = Math.min(area.column + area.columns, other.column + other.columns) - column;
          return rows > 0 && columns > 0 ? range({ row, column, rows, columns }) : range(other, true);
        },
      },
      isNull,
    );
    // Formulas are read only on request, so that those that were written can be told from the rest.
    const load = made.load.bind(made);
    made.load = (names: string) => {
      if (!names.includes("formulas")) return load(names);
      const values = valuesIn(area);
      const formulaAt = (r: number, c: number) =>
        scene.formulas?.[address({ row: area.row + r, column: area.column + c, rows: 1, columns: 1 })];
      const formulas = values.map((row, r) => row.map((value, c) => formulaAt(r, c) ?? value));
      const valueTypes = values.map((row) => row.map((value) => (/^#/.test(value) ? "Error" : "Unknown")));
      objects.push([
        {
          sync: () => Object.assign(made, { values, formulas, valueTypes, address: `${sheets[0]}!${name}` }),
        },
      ]);
    };
    done.ranges.push(Object.assign(made, { area, name }));
    return made;
  }

  /** office-addin-mock cannot load "items/name", so a collection holds back its items itself. */
  function collection(items: any[], methods: object = {}): any {
    const made: any = { ...methods };
    made.load = (path: string) => {
      items.forEach((item) => item.load(path.replace("items/", "")));
      objects.push([{ sync: () => (made.items = items) }]);
    };
    return made;
  }

  function addChart(type: string) {
    const drawn: any[] = [];
    function addSeries(name: string) {
      const series = mock({
        name,
        format: { line: {} },
        setXAxisValues: (x: any) => (series.x = x.name),
        setValues: (y: any) => (series.y = y.name),
        delete: () => drawn.splice(drawn.indexOf(series), 1),
      });
      drawn.push(Object.assign(series, { label: name }));
      return series;
    }
    const chart = mock({
      title: {},
      legend: {},
      axes: { categoryAxis: { title: {} }, valueAxis: { title: {} } },
      setPosition: (first: any, last: any) => (chart.covers = `${first.name}:${last.name}`),
    });
    done.charts.push(
      Object.assign(chart, { type, drawn, series: collection([addSeries("Series1")], { add: addSeries }) }),
    );
    return chart;
  }

  const sheet = (name: string, added = false) =>
    mock({
      id: `id of ${name}`,
      name,
      protection: { protected: !added && !!scene.protectedSheet },
      pageLayout: {},
      delete: () => done.sheets.splice(done.sheets.indexOf(name), 1),
      activate: () => done.actions.push(`activate ${name}`),
      getRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
        range({ row, column, rows, columns }),
      getUsedRange: () =>
        range({ row: 0, column: 0, rows: cells.length || 1, columns: cells[0]?.length ?? 1 }),
      charts: {
        add: addChart,
        getItemOrNullObject: (chart: string) =>
          mock(
            { name: chart, delete: () => (done.actions.push(`delete ${chart}`), done.charts.pop()) },
            done.charts.length === 0 && (added || !scene.charts?.includes(chart)),
          ),
      },
    });

  const context = () => ({
    async sync() {
      const code = scene.failures?.shift();
      if (code) throw Object.assign(new Error("Excel's own words"), { code });
      for (const [object, isNullObject] of objects) {
        // The mock syncs nested objects one tick after another.
        await object.sync();
        object.isNullObject = isNullObject;
      }
      await new Promise(setImmediate);
    },
    workbook: {
      application: mock({ decimalSeparator: scene.decimalMark ?? "." }),
      protection: mock({ protected: !!scene.protectedWorkbook }),
      getActiveCell: () => range({ ...selection[0], rows: 1, columns: 1 }),
      getSelectedRanges: () => ({ areas: collection(selection.map((area) => range(area))) }),
      worksheets: collection(
        done.sheets.map((name) => sheet(name, !sheets.includes(name))),
        {
          ...Object.fromEntries(
            ["onSelectionChanged", "onActivated", "onChanged", "onCalculated"].map((event) => [
              event,
              { add: (handler: () => unknown) => (done.events[event] = handler) },
            ]),
          ),
          getActiveWorksheet: () => sheet(sheets[0]),
          getItem: (id: string) => sheet(id.replace("id of ", "")),
          add: (name: string) => (
            done.actions.push(`add ${name}`),
            done.sheets.push(name),
            sheet(name, true)
          ),
        },
      ),
      settings: {
        add: (key: string, value: unknown) => (done.settings[key] = value),
        getItemOrNullObject: () => mock({ value: scene.setting ?? "" }, scene.setting === undefined),
      },
    },
  });

  Object.assign(globalThis, {
    Excel: {
      run: (options: object, batch: (context: object) => unknown) => (
        done.options.push(options),
        batch(context())
      ),
    },
    Office: {
      context: {
        officeTheme: scene.background && { bodyBackgroundColor: scene.background },
        requirements: {
          isSetSupported: (set: string, version: string) =>
            set === "ExcelApi" && Number(version.split(".")[1]) <= (scene.api ?? 9),
        },
      },
    },
  });
  return done;
}
