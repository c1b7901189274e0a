import { Field as Labelled, Input } from "@fluentui/react-components";
import { useContext, useId, type ReactElement } from "react";
import { useFaults, type Binding } from "../context";
import type { Field } from "../study/problems";
import { InColumns } from "./layout";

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
  const message = error ?? fault?.message;
  // A column is too narrow for a sentence, so there the message runs under the whole row.
  const below = useContext(InColumns) && message !== undefined;
  const messageId = useId();
  return (
    <>
      <Labelled
        label={label}
        hint={hint}
        validationState={message ? "error" : "none"}
        validationMessage={below ? undefined : message}
      >
        <Input
          style={{ minWidth: 0 }}
          value={value}
          onChange={(_, data) => onChange(data.value)}
          placeholder={placeholder}
          contentAfter={unit}
          aria-describedby={below ? messageId : undefined}
          autoComplete="off"
          spellCheck={false}
        />
      </Labelled>
      {below && (
        <Labelled
          style={{ order: 1, gridColumn: "1 / -1", marginTop: -8 }}
          validationMessage={{ id: messageId, children: message }}
        />
      )}
    </>
  );
}
