import { inTime } from "./deadline";
import { parseAddress, type Reference } from "./reference";

/** What a rectangle of cells holds. */
export interface Contents {
  readonly rowCount: number;
  readonly columnCount: number;
  /** For whole columns or rows: the size of the part that is in use, from the first cell. */
  readonly inUse?: { readonly rowCount: number; readonly columnCount: number };
  /** The value at an offset from the first cell; "" for a blank. */
  at(row: number, column: number): unknown;
}

/** The areas at an address, or why they are not known. */
export type Sight = readonly Contents[] | "elsewhere" | "silent";

/** Keeps one request well inside the payload limit of Excel on the web. */
const RANGES_PER_BATCH = 500;

let open: { addresses: Set<string>; batch: Promise<Map<string, Sight> | undefined> } | undefined;

/** Reads an address, in one request with all the others that the same recalculation asks for. */
export async function lookAt(address: string): Promise<Sight> {
  if (!parseAddress(address)) return "elsewhere";
  if (!open || open.addresses.size >= RANGES_PER_BATCH) {
    const addresses = new Set<string>();
    const batch = new Promise((resolve) => setTimeout(resolve)).then(() => {
      if (open?.addresses === addresses) open = undefined;
      return Excel.run({ delayForCellEdit: true }, (context) => read(context, [...addresses]));
    });
    open = { addresses, batch: inTime(batch) };
  }
  open.addresses.add(address);
  return (await open.batch)?.get(address) ?? "silent";
}

async function read(context: Excel.RequestContext, addresses: string[]): Promise<Map<string, Sight>> {
  const references = addresses.map((address) => parseAddress(address)!);
  const all = references.flat();
  const ranges = await findRanges(context, all);
  const found = ranges.map((range) => {
    if (!range) return undefined;
    range.load("rowIndex,columnIndex,rowCount,columnCount");
    // A whole column has a million cells, of which only the used ones are worth fetching.
    return { range, used: range.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,values") };
  });
  await context.sync();
  const contents = new Map(
    all.map((reference, i) => [reference, found[i] && contentsOf(reference, found[i])]),
  );
  return new Map(
    addresses.map((address, i): [string, Sight] => {
      const areas = references[i].map((reference) => contents.get(reference));
      return [address, areas.every((area) => area !== undefined) ? areas : "elsewhere"];
    }),
  );
}

/** Each step asks only for what exists, because one failure would lose the whole request. */
async function findRanges(
  context: Excel.RequestContext,
  references: readonly Reference[],
): Promise<(Excel.Range | undefined)[]> {
  const { workbook } = context;
  if (references.some((reference) => reference.workbook)) workbook.load("name");
  const sheets = references.map(({ sheet }) =>
    sheet ? workbook.worksheets.getItemOrNullObject(sheet) : undefined,
  );
  await context.sync();

  const isHere = references.map(
    (reference, i) =>
      !sheets[i]?.isNullObject && (!reference.workbook || reference.workbook === workbook.name),
  );
  const names = references.map(({ isCells, target }, i) =>
    isCells || !isHere[i] ? undefined : (sheets[i] ?? workbook).names.getItemOrNullObject(target),
  );
  if (names.some(Boolean)) await context.sync();
  const named = names.map((name) => (name && !name.isNullObject ? name.getRangeOrNullObject() : undefined));
  if (named.some(Boolean)) await context.sync();

  return references.map(({ isCells, target }, i) => {
    if (isCells) return isHere[i] ? sheets[i]!.getRange(target) : undefined;
    return named[i]?.isNullObject ? undefined : named[i];
  });
}

function contentsOf(
  { isOpenEnded }: Reference,
  { range, used }: Record<"range" | "used", Excel.Range>,
): Contents {
  const values = used.isNullObject ? [] : used.values;
  const top = used.isNullObject ? 0 : used.rowIndex - range.rowIndex;
  const left = used.isNullObject ? 0 : used.columnIndex - range.columnIndex;
  return {
    rowCount: range.rowCount,
    columnCount: range.columnCount,
    inUse: isOpenEnded
      ? { rowCount: top + values.length, columnCount: left + (values[0]?.length ?? 0) }
      : undefined,
    at: (row, column) => values[row - top]?.[column - left] ?? "",
  };
}
