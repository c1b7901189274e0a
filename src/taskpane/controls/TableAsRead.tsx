import { Select } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Kind, Role } from "../../functions/cells/describe";
import type { Binding } from "../context";
import { short } from "../format";
import { BLOCKS } from "../input/measurements";
import { described, type Frame } from "../input/tables";
import { attempt } from "../messages/problems";
import { inPaneWords } from "../messages/vocabulary";
import type { Pasted } from "../state/state";
import { Menu } from "./Choice";
import { DataTable } from "./DataTable";
import { Cautions } from "./Cautions";
import { Fold } from "./Fold";
import { Note } from "./text";
import { Tick } from "./Tick";

const ROLES: Record<Kind, readonly Role[]> = {
  design: ["setting", "amount", "ignored"],
  list: ["setting", "ignored"],
  data: ["setting", "response", "block", "trials", "ignored"],
};

const WORDS: Record<Role, string> = {
  setting: "Setting",
  response: "Response",
  amount: "Runs or weight",
  trials: "Trials",
  block: "Block",
  ignored: "Left out",
};

const MARKS = [
  ["", "As the table suggests"],
  [".", "A point: 1,000.5"],
  [",", "A comma: 1.000,5"],
] as const;

/** Enough of each column to know it by, and as many columns as the largest plate has, with its labels. */
const SHOWN = { values: 3, columns: 26 };

interface Props extends Binding<Pasted> {
  readonly label: string;
  readonly kind: Kind;
  readonly frame: Frame;
  /** The table could not be read, so the fold opens by itself. */
  readonly doubtful: boolean;
}

/** Shows what each column was taken for and the numbers read from it, and lets the user say otherwise. */
export function TableAsRead({ label, kind, frame, doubtful, value, onChange }: Props): ReactElement | null {
  const table = useMemo(
    () => attempt("pilot", () => described(kind, value, frame)).value,
    [kind, value, frame],
  );
  if (!table || table.columns.length === 0) return null;
  const { columns, across } = table;
  const say = (overrides: Pasted["overrides"]): void =>
    onChange({ ...value, overrides: { ...value.overrides, ...overrides } });
  // The other roles are fixed as they are shown, so that changing one does not move the rest. In a table that could
  // not be read, the rest may be what that change settles.
  const roles = table.problem
    ? value.overrides.roles
    : Object.fromEntries(columns.map(({ role }, c) => [c, role]));
  const rows = columns.slice(0, SHOWN.columns).map(({ header, cells, values, role }, c) => {
    const name = header || `${across ? "Row" : "Column"} ${c + 1}`;
    const read = cells.flatMap((cell, r) =>
      typeof values[r] === "number" ? short(values[r], 7) : cell ? String(cell) : [],
    );
    return [
      name,
      <Select
        size="small"
        aria-label={`${label}: ${name}`}
        value={role}
        onChange={(_, data) => say({ roles: { ...roles, [c]: data.value as Role }, across })}
      >
        {[...new Set([...ROLES[kind], role])].map((one) => (
          <option key={one} value={one}>
            {WORDS[one]}
          </option>
        ))}
      </Select>,
      read.slice(0, SHOWN.values).join("; ") + (read.length > SHOWN.values ? "; …" : ""),
    ];
  });
  const leftOut = columns.filter(({ role, why }) => role === "ignored" && why && !table.problem);
  const blocks =
    kind === "data"
      ? columns.findIndex(({ header, role }) => BLOCKS.test(header) && ["ignored", "block"].includes(role))
      : -1;
  return (
    <>
      <Cautions of={[{ cautions: table.cautions.map(inPaneWords) }]} />
      {blocks >= 0 && (
        <Tick
          label={`Let each “${columns[blocks].header}” have its own shift`}
          value={columns[blocks].role === "block"}
          onChange={(on) => say({ roles: { ...roles, [blocks]: on ? "block" : "ignored" }, across })}
        />
      )}
      <Fold title="How the table was read" inUse={doubtful}>
        <DataTable
          label={`${label}, as read`}
          rows={[[across ? "Row" : "Column", "Taken as", "Values"], ...rows]}
        />
        {leftOut.length > 0 && (
          <Note>{leftOut.map(({ header, why }) => `${header || "A column"}: ${why}`).join(" ")}</Note>
        )}
        <Tick
          label="The table lies on its side"
          value={across}
          onChange={(across) => say({ across, roles: undefined })}
        />
        <Menu
          label="Decimal mark"
          options={MARKS}
          value={value.overrides.decimalMark ?? ""}
          onChange={(mark) => say({ decimalMark: mark || undefined })}
        />
      </Fold>
    </>
  );
}
