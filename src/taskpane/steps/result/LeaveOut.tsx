import type { ReactElement } from "react";
import type { Residual } from "../../answers/fit";
import { measurementText } from "../../block/methods";
import { useBind } from "../../context";
import { Note } from "../../controls/text";
import { Tick } from "../../controls/Tick";
import type { Measurement } from "../../input/measurements";

interface Props {
  readonly rows: readonly Measurement[];
  /** Of the rows that are kept, in order. */
  readonly residuals?: readonly Residual[];
}

/** Flagged points, which stay in the fit until the user leaves them out. */
export function LeaveOut({ rows, residuals = [] }: Props): ReactElement | null {
  const { value: leftOut, onChange } = useBind("result")("leftOut");
  const kept = rows.flatMap((_, i) => (leftOut.includes(i) ? [] : [i]));
  const flagged = kept.filter((_, n) => residuals[n]?.outlier);
  const offered = [...leftOut.filter((i) => i < rows.length), ...flagged].sort((a, b) => a - b);
  if (offered.length === 0) return null;
  return (
    <>
      {offered.map((i) => (
        <Tick
          key={i}
          label={`Leave out ${measurementText(rows[i])}`}
          value={leftOut.includes(i)}
          onChange={(out) => onChange(out ? [...leftOut, i] : leftOut.filter((other) => other !== i))}
        />
      ))}
      <Note>Leave a point out only if you know what went wrong. The report names it.</Note>
    </>
  );
}
