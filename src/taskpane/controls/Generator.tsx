import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { usePane } from "../context";
import { attempt, type Problem } from "../study/problems";
import { readSeries, type Series } from "../study/series";
import { Choice } from "./Choice";
import { Entry } from "./Entry";
import { Buttons, Columns, Stack } from "./layout";

const useStyles = makeStyles({
  box: {
    padding: "8px 12px 12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

export function Generator({ onFill }: { onFill(settings: number[]): void }): ReactElement {
  const styles = useStyles();
  const { lower, upper } = usePane().state.interval;
  const [series, setSeries] = useState<Series>({
    kind: "even",
    from: lower,
    to: upper,
    factor: "2",
    count: "6",
  });
  const [problem, setProblem] = useState<Problem>();
  const entry = (key: Exclude<keyof Series, "kind">, label: string): ReactElement => (
    <Entry
      key={key}
      label={label}
      value={series[key]}
      onChange={(value) => setSeries({ ...series, [key]: value })}
      error={problem?.part === key ? problem.message : undefined}
    />
  );
  function fill(): void {
    const { value, problem } = attempt("design", () => readSeries(series));
    setProblem(problem);
    if (value) onFill(value);
  }
  return (
    <div className={styles.box}>
      <Stack>
        <Choice
          label="Series"
          across
          value={series.kind}
          onChange={(kind) => setSeries({ ...series, kind })}
          options={[
            ["even", "Evenly spaced"],
            ["dilution", "Serial dilution"],
          ]}
        />
        <Columns least={70}>
          {series.kind === "even"
            ? [entry("from", "First"), entry("to", "Last")]
            : [entry("to", "Highest"), entry("factor", "Dilute by")]}
          {entry("count", "How many")}
        </Columns>
        <Buttons>
          <Button size="small" onClick={fill}>
            Fill in
          </Button>
        </Buttons>
      </Stack>
    </div>
  );
}
