import { Field as Labelled, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useFaults, type Binding } from "../context";
import type { Field } from "../study/problems";

export interface EntryProps extends Binding<string> {
  readonly label: string;
  /** Whose faults are shown beside it. */
  readonly field?: Field;
  readonly part?: string;
  /** A fault that the study does not know of. */
  readonly error?: string;
  readonly hint?: string;
  readonly placeholder?: string;
  readonly unit?: string;
}

/** One line of text. Numbers are typed as text too, so that a decimal comma works in any locale. */
export function Entry(props: EntryProps): ReactElement {
  const { label, value, onChange, field, part, error, hint, placeholder, unit } = props;
  const fault = useFaults(field).find((one) => one.part === part);
  return (
    <Labelled label={label} hint={hint} validationMessage={error ?? fault?.message}>
      <Input
        style={{ minWidth: 0 }}
        value={value}
        onChange={(_, data) => onChange(data.value)}
        placeholder={placeholder}
        contentAfter={unit}
        autoComplete="off"
        spellCheck={false}
      />
    </Labelled>
  );
}
