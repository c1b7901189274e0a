import { Field as Labelled, Input } from "@fluentui/react-components";
import { useContext, useId, useState, type ReactElement } from "react";
import { quote } from "../../core/errors";
import { parseNumber, tidy } from "../../functions/cells/number";
import type { Binding } from "../context";
import { tidied, typed } from "../format";
import { isUnlimited, readTyped } from "../input/typed";
import type { Value } from "../state/facts";
import { InColumns } from "./layout";

/** Of the message at the pane's foot, which says what stands in the way of a plan. */
export const OBSTACLE_ID = "iqdesign-obstacle";

interface Looks {
  readonly label: string;
  /** For a screen reader, where the label alone would not tell it from others. */
  readonly name?: string;
  /** The message at the foot is about this field. */
  readonly faulty?: boolean;
  readonly hint?: string;
  readonly placeholder?: string;
  readonly unit?: string;
}

interface EntryProps extends Looks, Binding<Value> {
  readonly error?: string;
  onBlur?(): void;
}

/** One line of text. */
export function Entry(props: EntryProps): ReactElement {
  const { label, name, value, onChange, onBlur, faulty, error, hint, placeholder, unit } = props;
  // A column is too narrow for a sentence, so there the message runs under the whole row.
  const below = useContext(InColumns) && error !== undefined;
  const messageId = useId();
  return (
    <>
      <Labelled
        label={label}
        hint={hint}
        validationState={error || faulty ? "error" : "none"}
        validationMessage={below ? undefined : error}
      >
        <Input
          style={{ minWidth: 0 }}
          value={String(value ?? "")}
          onChange={(_, data) => onChange(data.value)}
          onBlur={onBlur}
          placeholder={placeholder}
          contentAfter={unit && { children: unit, style: { whiteSpace: "nowrap" } }}
          aria-label={name}
          aria-describedby={below ? messageId : faulty && !error ? OBSTACLE_ID : undefined}
          autoComplete="off"
          spellCheck={false}
        />
      </Labelled>
      {below && (
        <Labelled
          style={{ order: 1, gridColumn: "1 / -1", marginTop: -8 }}
          validationMessage={{ id: messageId, children: error }}
        />
      )}
    </>
  );
}

/**
 * A number, typed as text so that any locale's marks work. When the field is left it shows the number as it was
 * read. With the unit "%", the value is the fraction.
 */
export function NumberEntry({ value, onChange, ...looks }: Looks & Binding<Value>): ReactElement {
  const [typing, setTyping] = useState<{ text: string; value: Value }>();
  const scale = looks.unit === "%" ? 100 : 1;
  const shown = typeof value === "number" ? typed(tidied(value * scale, 15)) : value;
  function type(text: string): void {
    const read = readTyped(scale === 1 ? text : text.replace(/%\s*$/, ""));
    const next = typeof read === "number" ? tidied(read / scale, 15) : read;
    setTyping({ text, value: next });
    onChange(next);
  }
  return (
    <Entry
      {...looks}
      value={typing && (typing.value === value || value === null) ? typing.text : shown}
      onChange={(text) => type(String(text))}
      onBlur={() => setTyping(undefined)}
      error={typeof value === "string" && !isUnlimited(value) ? whyNoNumber(tidy(value)) : undefined}
    />
  );
}

function whyNoNumber(text: string): string {
  if (parseNumber(text) === undefined) return `${quote(text)} is not a number.`;
  return `${quote(text)} could mean two numbers. Write ${text.replace(/[.,]/, "")} or ${typed(Number(text.replace(",", ".")))}.`;
}
