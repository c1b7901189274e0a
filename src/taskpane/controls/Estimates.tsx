import type { ReactElement } from "react";
import type { Table } from "../../functions/cells/cell";
import { short } from "../format";
import { DataTable, formatted } from "./DataTable";
import { Note } from "./text";

interface EstimatesProps {
  readonly label: string;
  /** As IQFIT or IQPRECISION gives it. */
  readonly table: Table;
  readonly digits: number;
}

/** A table of estimates. Its rows with a single value follow as text, which a narrow pane has room for. */
export function Estimates({ label, table, digits }: EstimatesProps): ReactElement {
  const rows = formatted(table, (value) => short(value, digits));
  const single = rows.filter((row) => row[2] === "");
  const remarks = single.map(([name, value]) =>
    name.startsWith("Peak") ? `${value}.` : `${name}: ${value}.`,
  );
  return (
    <>
      <DataTable label={label} rows={rows.filter((row) => !single.includes(row))} />
      <Note>{[...new Set(remarks)].join(" ")}</Note>
    </>
  );
}
