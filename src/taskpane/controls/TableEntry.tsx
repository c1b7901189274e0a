import { Field as Labelled, Textarea } from "@fluentui/react-components";
import type { CSSProperties, ReactElement, ReactNode } from "react";
import type { Kind } from "../../functions/cells/describe";
import { isBlank } from "../../functions/cells/number";
import { usePane, type Binding } from "../context";
import { localMark, typed } from "../format";
import { pastedFrom } from "../input/tables";
import type { Pasted } from "../state/state";
import { FromSelection, selection, type Source } from "./FromSelection";
import { Generator } from "./Generator";
import { TableAsRead } from "./TableAsRead";

interface TableEntryProps extends Binding<Pasted> {
  readonly label: string;
  readonly kind: Kind;
  readonly hint?: string;
  readonly error?: string;
  readonly placeholder?: string;
  /** Offers to generate a series of settings. */
  readonly generates?: boolean;
  /** In place of the selected cells. */
  readonly sources?: readonly Source[];
  /** Fields that belong with the table. */
  readonly children?: ReactNode;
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

/** A table that is typed, pasted, selected or generated, and under it how that was read. */
export function TableEntry(props: TableEntryProps): ReactElement {
  const { label, kind, value, onChange, hint, error, placeholder, generates } = props;
  const { frame } = usePane().answers;
  const { sources = [selection(label.toLowerCase(), (grid) => onChange(pastedFrom(grid)))] } = props;
  const fresh = (text: string): Pasted => ({ text, mark: localMark(), overrides: {} });
  // What was said of the columns, and the locale, hold while the first line stays the same.
  const edited = (text: string): Pasted =>
    text.includes("\n") && text.split("\n", 1)[0] === value.text.split("\n", 1)[0]
      ? { ...value, text }
      : fresh(text);
  return (
    <>
      <Labelled label={label} hint={hint} validationMessage={error}>
        <Textarea
          value={value.text}
          onChange={(_, data) => onChange(edited(data.value))}
          placeholder={placeholder}
          rows={kind === "data" ? 4 : 2}
          textarea={{ style: tableStyle(value.text) }}
          resize="vertical"
          spellCheck={false}
        />
      </Labelled>
      <FromSelection sources={sources} />
      {generates && frame.settings.length === 1 && (
        <Generator
          onFill={(settings) => onChange(fresh(settings.map(typed).join(localMark() === "," ? "; " : " ")))}
        />
      )}
      {props.children}
      {!isBlank(value.text) && (
        <TableAsRead {...{ label, kind, value, onChange, frame }} doubtful={error !== undefined} />
      )}
    </>
  );
}
