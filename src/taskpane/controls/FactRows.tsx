import { Button } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { usePane } from "../context";
import { rowsOf, type Keyword, type Row } from "../state/facts";
import { Buttons } from "./layout";

interface FactRowsProps {
  readonly keyword: Keyword;
  /** What one row is, such as "a control". */
  readonly what: string;
  readonly fresh: Row;
  /** Rows that another control shows are left out. */
  shows?(row: Row): boolean;
  onAdd?(): void;
  children(index: number, suffix: string): ReactNode;
}

/** A keyword that may have any number of rows, with buttons to add and remove them. */
export function FactRows({ keyword, what, fresh, shows, onAdd, children }: FactRowsProps): ReactElement {
  const { state, store } = usePane();
  const rows = rowsOf(state.study, keyword);
  const shown = rows.flatMap((row, index) => (!shows || shows(row) ? [index] : []));
  const set = (next: readonly Row[]): void => store.editStudy((study) => ({ ...study, [keyword]: next }));
  return (
    <>
      {shown.map((index, n) => (
        <Fragment key={index}>{children(index, n > 0 ? ` ${n + 1}` : "")}</Fragment>
      ))}
      <Buttons>
        <Button
          size="small"
          onClick={() => {
            set([...rows, fresh]);
            onAdd?.();
          }}
        >
          Add {what}
        </Button>
        {shown.length > 0 && (
          <Button size="small" onClick={() => set(rows.filter((_, index) => index !== shown.at(-1)))}>
            Remove {what}
          </Button>
        )}
      </Buttons>
    </>
  );
}
