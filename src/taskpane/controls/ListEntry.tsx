import { Button, Field as Labelled, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useFaults } from "../context";
import { asPasted } from "../study/selection";
import type { EntryProps } from "./Entry";
import { FromSelection } from "./FromSelection";
import { Generator } from "./Generator";

interface ListEntryProps extends Omit<EntryProps, "part" | "error" | "unit"> {
  readonly rows?: number;
  /** Offers to generate a series of settings. */
  readonly generates?: boolean;
}

/** Numbers that are typed, pasted, taken from the selection or generated. */
export function ListEntry(props: ListEntryProps): ReactElement {
  const { label, value, onChange, field, hint, placeholder, rows = 2, generates } = props;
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
          resize="vertical"
          spellCheck={false}
        />
      </Labelled>
      <FromSelection what={label.toLowerCase()} onRead={(grid) => onChange(asPasted(grid))}>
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
