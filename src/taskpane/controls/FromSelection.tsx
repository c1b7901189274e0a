import { Button } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { usePane } from "../context";
import { problemOf } from "../study/problems";
import { joinAreas, type Grid } from "../study/selection";
import { Buttons } from "./layout";
import { Notice } from "./text";

interface FromSelectionProps {
  /** What is taken, to tell several such buttons apart. */
  readonly what: string;
  /** May throw, and the message is shown. */
  onRead(grid: Grid): void;
  /** Offers a second button, for adding the cells to what is there. */
  onAdd?(grid: Grid): void;
  /** More buttons for the same row. */
  readonly children?: ReactNode;
}

export function FromSelection({ what, onRead, onAdd, children }: FromSelectionProps): ReactElement {
  const { workbook, state } = usePane();
  // A message lasts until the user changes something.
  const [failure, setFailure] = useState<{ message: string; state: unknown }>();
  async function read(take: (grid: Grid) => void): Promise<void> {
    setFailure(undefined);
    try {
      take(joinAreas(await workbook.readSelection()));
    } catch (error) {
      setFailure({ message: problemOf(error, "theta").message, state });
    }
  }
  return (
    <>
      <Buttons>
        <Button size="small" aria-label={`Use selected cells as ${what}`} onClick={() => void read(onRead)}>
          Use selected cells
        </Button>
        {onAdd && (
          <Button size="small" aria-label={`Add selected cells to ${what}`} onClick={() => void read(onAdd)}>
            Add selected cells
          </Button>
        )}
        {children}
      </Buttons>
      {failure?.state === state && <Notice intent="error">{failure.message}</Notice>}
    </>
  );
}
