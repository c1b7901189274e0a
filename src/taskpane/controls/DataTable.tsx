import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Table } from "../../functions/cells/cell";
import { short } from "../format";

const useStyles = makeStyles({
  scroller: { overflow: "auto", maxHeight: "420px" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "13px",
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
    "& th, & td": {
      padding: "3px 0 3px 8px",
      textAlign: "right",
      fontWeight: tokens.fontWeightRegular,
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "left" },
    "& thead th": {
      fontWeight: tokens.fontWeightSemibold,
      borderBottom: `1px solid ${tokens.colorNeutralStroke1}`,
    },
  },
});

interface DataTableProps {
  readonly label: string;
  /** The first row and the first column are headers. */
  readonly rows: readonly (readonly ReactNode[])[];
}

export function DataTable({ label, rows: [header, ...rows] }: DataTableProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            {header.map((cell, j) =>
              cell === "" ? (
                <td key={j} />
              ) : (
                <th key={j} scope="col">
                  {cell}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first, ...cells], i) => (
            <tr key={i}>
              <th scope="row">{first}</th>
              {cells.map((cell, j) => (
                <td key={j}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A function's table, with its numbers as text. */
export function formatted(
  table: Table,
  format: (value: number) => string = (value) => short(value),
): string[][] {
  return table.map((row) => row.map((cell) => (typeof cell === "number" ? format(cell) : cell)));
}
