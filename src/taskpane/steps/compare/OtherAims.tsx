import { useMemo, type ReactElement } from "react";
import { underOtherAims, type Judged } from "../../answers/compare";
import { useTask } from "../../calls/useTask";
import { useBind, usePane } from "../../context";
import { DataTable, formatted } from "../../controls/DataTable";
import { NumberEntry } from "../../controls/Entry";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { aimWords } from "../../curves/aims";
import { percent } from "../../format";

/** The user's design and each criterion's optimum, under each criterion. */
export function OtherAims({ judged }: { judged: Judged }): ReactElement {
  const predictAt = useBind("own")("predictAt");
  const request = useMemo(() => ({ ...judged, predictAt: predictAt.value }), [judged, predictAt.value]);
  return (
    <>
      <Pending task={useTask(usePane().runner, "own", request, underOtherAims)} doing="Trying other aims">
        {(table) => (
          <>
            <DataTable
              label="Your design under each aim"
              rows={[
                ["Your design, if the aim were", "Efficiency"],
                ...table[0]
                  .slice(1)
                  .map((aim, c) => [
                    `${aimWords(String(aim), judged.family.text)} (${aim})`,
                    percent(Number(table[1][c + 1])),
                  ]),
              ]}
            />
            <Note>In percent, at your guess. Each row is a design, and each column an aim.</Note>
            <DataTable label="Comparison" rows={formatted(table, (value) => percent(value).slice(0, -1))} />
          </>
        )}
      </Pending>
      <NumberEntry label="Also for predicting at" {...predictAt} />
    </>
  );
}
