import { NoAnswerError } from "../../core/errors";

/** What a range holds. */
export interface Contents {
  readonly rowCount: number;
  readonly columnCount: number;
  /** The value at an offset from the first cell; "" for a blank. */
  at(row: number, column: number): unknown;
}

type Batch = Map<string, Contents>;

/** Keeps one request well inside the payload limit of Excel on the web. */
const RANGES_PER_BATCH = 500;

/** One rectangle on a sheet, whose name is quoted if need be. Brackets would mean another workbook. */
const ADDRESS = /^(?:'([^[\]]+)'|([^'![\]]+))!([$A-Z\d]+(?::[$A-Z\d]+)?)$/i;

let open: { addresses: Set<string>; batch: Promise<Batch> } | undefined;

/**
 * Reads a range, in one request with all the others that the same recalculation asks for.
 * It gives undefined for an address that is not a rectangle in this workbook.
 */
export async function lookAt(address: string): Promise<Contents | undefined> {
  if (!open || open.addresses.size >= RANGES_PER_BATCH) {
    const addresses = new Set<string>();
    const batch = new Promise((resolve) => setTimeout(resolve)).then(() => {
      if (open?.addresses === addresses) open = undefined;
      return Excel.run({ delayForCellEdit: true }, (context) => read(context, [...addresses]));
    });
    open = { addresses, batch };
  }
  open.addresses.add(address);
  try {
    return (await open.batch).get(address);
  } catch {
    // Guessing could count an empty cell as a measurement.
    throw new NoAnswerError(
      `Excel did not say whether the zeros in ${address} are empty cells. Enter the formula again, or use a smaller range.`,
    );
  }
}

async function read(context: Excel.RequestContext, addresses: string[]): Promise<Batch> {
  const places = addresses.flatMap((address) => {
    const [, quoted, plain, cells] = ADDRESS.exec(address) ?? [];
    if (!cells) return [];
    const sheet = context.workbook.worksheets.getItemOrNullObject(plain ?? quoted.replace(/''/g, "'"));
    return [{ address, sheet, cells }];
  });
  await context.sync();

  const ranges = places
    .filter(({ sheet }) => !sheet.isNullObject)
    .map(({ address, sheet, cells }) => {
      const range = sheet.getRange(cells).load("rowIndex,columnIndex,rowCount,columnCount");
      // A whole column has a million cells, of which only the used ones are worth fetching.
      const used = range.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,values");
      return { address, range, used };
    });
  await context.sync();
  return new Map(ranges.map(({ address, range, used }) => [address, contentsOf(range, used)]));
}

function contentsOf(range: Excel.Range, used: Excel.Range): Contents {
  const { rowCount, columnCount } = range;
  if (used.isNullObject) return { rowCount, columnCount, at: () => "" };
  const { values } = used;
  const top = used.rowIndex - range.rowIndex;
  const left = used.columnIndex - range.columnIndex;
  return { rowCount, columnCount, at: (row, column) => values[row - top]?.[column - left] ?? "" };
}
