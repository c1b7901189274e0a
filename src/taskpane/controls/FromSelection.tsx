import { Button } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { usePane } from "../context";
import { joinAreas, type Grid } from "../input/selection";
import { messageOf } from "../messages/problems";
import { Buttons } from "./layout";
import { Notice } from "./text";

/** A way to fill an entry from the sheet. What it throws is shown. */
export interface Source {
  readonly text: string;
  /** For a screen reader, to tell several such buttons apart. */
  readonly name?: string;
  take(selected: () => Promise<Grid>): Promise<void>;
}

export function FromSelection({
  sources,
  children,
}: {
  sources: readonly Source[];
  children?: ReactNode;
}): ReactElement {
  const { workbook, state } = usePane();
  // A message lasts until the user changes something.
  const [failure, setFailure] = useState<{ message: string; state: unknown }>();
  async function read({ take }: Source): Promise<void> {
    setFailure(undefined);
    try {
      await take(async () => joinAreas(await workbook.readSelection()));
    } catch (error) {
      setFailure({ message: messageOf(error), state });
    }
  }
  return (
    <>
      <Buttons>
        {sources.map((source) => (
          <Button key={source.text} size="small" aria-label={source.name} onClick={() => void read(source)}>
            {source.text}
          </Button>
        ))}
        {children}
      </Buttons>
      {failure?.state === state && <Notice intent="error">{failure.message}</Notice>}
    </>
  );
}

/** The usual source: the selected cells, as `what`. */
export function selection(what: string, onRead: (grid: Grid) => unknown): Source {
  return {
    text: "Use selected cells",
    name: `Use selected cells as ${what}`,
    take: async (selected) => void (await onRead(await selected())),
  };
}
