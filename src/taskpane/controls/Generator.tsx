import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { usePane } from "../context";
import { readSeries, type Series } from "../input/series";
import { attempt } from "../messages/problems";
import { valueOf } from "../state/facts";
import { NumberEntry } from "./Entry";
import { Buttons, Columns } from "./layout";
import { Notice } from "./text";
import { Tick } from "./Tick";

const KINDS = [
  ["even", "Evenly spaced"],
  ["dilution", "Serial dilution"],
] as const;

/** Fills a list with a series between the limits at once, and again as its description changes. */
export function Generator({ onFill }: { onFill(settings: number[]): void }): ReactElement {
  const { study } = usePane().state;
  const [series, setSeries] = useState<Series>();
  function describe(next: Series): void {
    setSeries(next);
    const { value } = attempt("own", () => readSeries(next));
    if (value) onFill(value);
  }
  const { problem } = attempt("own", () => series && readSeries(series));
  const [from, to] = [valueOf(study, "Setting", 0, 1) ?? 0, valueOf(study, "Setting", 0, 2)];
  const entry = (
    described: Series,
    key: Exclude<keyof Series, "kind" | "control">,
    label: string,
  ): ReactElement => (
    <NumberEntry
      key={key}
      label={label}
      value={described[key]}
      onChange={(value) => describe({ ...described, [key]: value })}
    />
  );
  return (
    <>
      <Buttons>
        {KINDS.map(([kind, text]) => (
          <Button
            key={kind}
            size="small"
            onClick={() => describe({ from, to, factor: 2, count: 8, control: from === 0, ...series, kind })}
          >
            {text}
          </Button>
        ))}
      </Buttons>
      {series && (
        <>
          <Columns least={70}>
            {series.kind === "even"
              ? [entry(series, "from", "First"), entry(series, "to", "Last")]
              : [entry(series, "to", "Highest"), entry(series, "factor", "Dilute by")]}
            {entry(series, "count", "How many")}
          </Columns>
          {series.kind === "dilution" && (
            <Tick
              label="And a control at 0"
              value={series.control}
              onChange={(control) => describe({ ...series, control })}
            />
          )}
          {problem && <Notice intent="error">{problem.message}</Notice>}
        </>
      )}
    </>
  );
}
