import { Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Binding } from "../context";

interface ChoiceProps<T extends string> extends Binding<T> {
  readonly label: string;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly hint?: string;
}

/** A few options, all in view. */
export function Choice<T extends string>(props: ChoiceProps<T> & { across?: boolean }): ReactElement {
  const { label, options, value, onChange, hint, across } = props;
  return (
    <Field label={label} hint={hint}>
      <RadioGroup
        layout={across ? "horizontal" : "vertical"}
        style={{ flexWrap: "wrap", marginLeft: -8 }}
        value={value}
        onChange={(_, data) => onChange(data.value as T)}
      >
        {options.map(([option, text]) => (
          <Radio
            key={option}
            value={option}
            label={{ children: text, style: { paddingLeft: 0, paddingRight: 4 } }}
          />
        ))}
      </RadioGroup>
    </Field>
  );
}

/** Many options, in a drop-down list. */
export function Menu<T extends string>(props: ChoiceProps<T> & { error?: string }): ReactElement {
  const { label, options, value, onChange, hint, error } = props;
  return (
    <Field label={label} hint={hint} validationMessage={error}>
      <Select
        style={{ minWidth: 0 }}
        select={{ style: { minWidth: 0, textOverflow: "ellipsis" } }}
        value={value}
        onChange={(_, data) => onChange(data.value as T)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
