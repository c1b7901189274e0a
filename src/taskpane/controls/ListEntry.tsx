import { Button, Field as Labelled, Textarea } from "@fluentui/react-components";
import { useState, type CSSProperties, type ReactElement } from "react";
import { useFaults } from "../context";
import { asPasted } from "../study/selection";
import type { EntryProps } from "./Entry";
import { FromSelection } from "./FromSelection";
import { Generator } from "./Generator";

interface ListEntryProps extends Omit<EntryProps, "part" | "error" | "unit"> {
  readonly rows?: number;
  /** Offers to generate a series of settings. */
  readonly generates?: boolean;
  /** Offers to add the selection to the entry: gives the text for both together. */
  joined?(selected: string): string;
}

/** Tab stops wide enough for a pasted table's header, so that its columns line up. */
function tableStyle(text: string): CSSProperties | undefined {
  const header = /^.*\t.*$/m.exec(text.slice(0, 2000))?.[0];
  if (header === undefined) return undefined;
  const longest = Math.max(
    ...header
      .split("\t")
      .slice(0, -1)
      .map((cell) => cell.length),
  );
  return { tabSize: `${Math.min(20, Math.max(8, longest))}ch`, whiteSpace: "pre" };
}

/** Numbers that are typed, pasted, taken from the selection or generated. */
export function ListEntry(props: ListEntryProps): ReactElement {
  const { label, value, onChange, field, hint, placeholder, rows = 2, generates, joined } = props;
  const [fault] = useFaults(field);
  const [generating, setGenerating] = useState(false);
  return (
    <>
      <Labelled label={label} hint={hint} validationMessage={fault?.message}>
        <Textarea
          value={value}
          onChange={(_, data) => onChange(data.value)}
          placeholder={placeholder}
          rows={rows}
          textarea={{ style: tableStyle(value) }}
          resize="vertical"
          spellCheck={false}
        />
      </Labelled>
      <FromSelection
        what={label.toLowerCase()}
        onRead={(grid) => onChange(asPasted(grid))}
        onAdd={joined && ((grid) => onChange(joined(asPasted(grid))))}
      >
        {generates && (
          <Button size="small" aria-expanded={generating} onClick={() => setGenerating(!generating)}>
            Generate a series
          </Button>
        )}
      </FromSelection>
      {generating && <Generator onFill={(settings) => onChange(settings.join(" "))} />}
    </>
  );
}
