import type { ReactElement, ReactNode } from "react";
import { usePane, type Binding } from "../context";
import type { Source } from "../controls/FromSelection";
import { TableEntry } from "../controls/TableEntry";
import { counted, listed } from "../format";
import { merged } from "../input/allocation";
import {
  joined,
  pastedTable,
  readMeasurements,
  runsOf,
  tableOf,
  type Data,
  type Measurement,
} from "../input/measurements";
import { pastedFrom } from "../input/tables";
import type { Pasted } from "../state/state";

interface DataEntryProps extends Binding<Pasted> {
  readonly label: string;
  /** As it was read. */
  readonly data?: Data;
  readonly error?: string;
  readonly hint: string;
  readonly sources: readonly Source[];
  readonly children?: ReactNode;
}

/** Says how the data were read, so that a wrong reading is seen at once. */
function readAs({ rows, headers }: Data): string {
  const quoted = (names: readonly string[]): string => listed(names.map((name) => `“${name}”`));
  const blocks = new Set(rows.map(({ block }) => block)).size;
  const named = headers.settings.every(Boolean) ? ` of ${quoted(headers.settings)}` : "";
  const settings = counted(merged(runsOf(rows)).length, "setting");
  return `${counted(rows.length, "response")} at ${settings}${named}${blocks > 1 ? `, in ${blocks} blocks` : ""}.`;
}

/** Measurements, to which a later round can be added as a block of its own. */
export function DataEntry({ data, hint, sources, ...entry }: DataEntryProps): ReactElement {
  const { frame, labels } = usePane().answers;
  const set = (rows: readonly Measurement[]): void =>
    entry.onChange(pastedTable(tableOf(rows, labels), labels));
  const { inBlocks } = data ?? {};
  const blocks: Source[] = inBlocks
    ? [{ text: "Give each column its own shift", take: async () => set(inBlocks) }]
    : [];
  const add: Source[] = data
    ? [
        {
          text: "Add selected cells",
          async take(selected) {
            const more = readMeasurements(pastedFrom(await selected()), frame);
            set(joined(data.rows, more.rows));
          },
        },
      ]
    : [];
  return (
    <TableEntry
      {...entry}
      kind="data"
      hint={data ? readAs(data) : hint}
      sources={[...sources, ...add, ...blocks]}
    />
  );
}
