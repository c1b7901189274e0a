import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Binding } from "../context";

export function Tick({ label, value, onChange }: Binding<boolean> & { label: string }): ReactElement {
  return (
    <Checkbox
      style={{ margin: "-6px 0 -6px -8px" }}
      label={label}
      checked={value}
      onChange={() => onChange(!value)}
    />
  );
}
