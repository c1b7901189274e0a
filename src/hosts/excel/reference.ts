/** One part of an argument's address: cells or a name, on a sheet and in a workbook where those are given. */
export interface Reference {
  readonly workbook?: string;
  readonly sheet?: string;
  readonly target: string;
  /** False for a name. */
  readonly isCells: boolean;
  /** Whole columns or rows, of which Excel may pass only the part in use. */
  readonly isOpenEnded: boolean;
}

const PART = /(?:(?:'((?:[^']|'')+)'|([^'!,;]+))!)?([^'!,;]+)(?:[,;] ?|$)/gy;
const RECTANGLE = /^[A-Z]{1,3}\d+(:[A-Z]{1,3}\d+)?$/i;
const OPEN_ENDED = /^([A-Z]{1,3}:[A-Z]{1,3}|\d+:\d+)$/i;
const NAME = /^[\p{L}_\\][\p{L}\d_.]*$/u;

/** The areas of an address, such as `'My data'!A1:A5,C1:C5`. Undefined if it is not understood. */
export function parseAddress(address: string): Reference[] | undefined {
  const text = address.replace(/^\((.*)\)$/, "$1");
  const parts = [...text.matchAll(PART)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join("") !== text) return undefined;
  const references: Reference[] = [];
  for (const [, quoted, plain, written] of parts) {
    const prefix: string | undefined = plain ?? quoted?.replace(/''/g, "'");
    const [, workbook, sheet] = prefix ? /^(?:.*\[(.*)\])?([^]*)$/.exec(prefix)! : [];
    const target = written.replace(/\$/g, "");
    const isOpenEnded = OPEN_ENDED.test(target);
    const isCells = isOpenEnded || RECTANGLE.test(target);
    // An area with no sheet of its own lies on that of the one before.
    const place = prefix || !isCells ? { workbook, sheet } : references.at(-1);
    if (isCells ? !place?.sheet : !NAME.test(target)) return undefined;
    references.push({ workbook: place?.workbook, sheet: place?.sheet, target, isCells, isOpenEnded });
  }
  return references;
}
