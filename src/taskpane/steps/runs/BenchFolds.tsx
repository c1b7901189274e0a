import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { LIMITS } from "../../../core/limits";
import { useBind, usePane } from "../../context";
import { Entry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Buttons, Columns } from "../../controls/layout";
import { ListEntry } from "../../controls/ListEntry";
import { Note, Notice } from "../../controls/text";
import { counted, repeated } from "../../format";
import { evenlySpaced } from "../../maths/spacing";
import { merged, methodOf, totalOf } from "../../study/question";

const LOCAL_ONLY = "only for one aim, with your guess taken as right";

/** What the bench allows, what has been done, and runs for checking the model. */
export function BenchFolds(): ReactElement {
  const { state, study } = usePane();
  const bind = useBind("runs");
  const { allowed, maxRepeats, existing, checks } = state.runs;
  const { bench, question, pilot, interval } = study;
  const searched = !question || methodOf(question) === "local";
  const [first, last] = interval ? [Math.ceil(interval.lower), Math.floor(interval.upper)] : [0, 0];
  const pilotRuns = (): string =>
    ["Setting\tRuns", ...merged(pilot?.settings.map((u) => [u, 1]) ?? []).map((row) => row.join("\t"))].join(
      "\n",
    );
  return (
    <>
      <Fold
        title="Only certain settings"
        inUse={allowed + maxRepeats !== ""}
        fields={["allowed", "maxRepeats"]}
      >
        <ListEntry
          label="Settings you can run"
          field="allowed"
          generates
          hint={
            bench?.allowed
              ? `Read as ${counted(bench.allowed.length, "setting")}.`
              : "Such as whole weeks, or stock dilutions."
          }
          {...bind("allowed")}
        />
        {first < last && last - first < LIMITS.allowed && (
          <Buttons>
            <Button
              size="small"
              onClick={() => bind("allowed").onChange(evenlySpaced(first, last, last - first + 1).join(" "))}
            >
              Whole numbers, {first} to {last}
            </Button>
          </Buttons>
        )}
        {searched ? (
          <Entry
            label="Most runs at one setting"
            field="maxRepeats"
            placeholder="No limit"
            {...bind("maxRepeats")}
          />
        ) : (
          <Notice intent={maxRepeats === "" ? "info" : "warning"}>
            Each setting of the design moves to the nearest that you can run. A cap on repeats is used{" "}
            {LOCAL_ONLY}.
          </Notice>
        )}
      </Fold>
      <Fold title="Runs already done" inUse={existing !== ""} fields={["existing"]}>
        {searched ? (
          <>
            <ListEntry
              label="Settings already run"
              field="existing"
              hint={
                bench?.existing.length
                  ? `Read as ${counted(totalOf(bench.existing), "run")}: ${repeated(bench.existing)}`
                  : "The new runs are placed to make the best of both."
              }
              {...bind("existing")}
            />
            {pilot && (
              <Buttons>
                <Button size="small" onClick={() => bind("existing").onChange(pilotRuns())}>
                  Use the pilot's runs
                </Button>
              </Buttons>
            )}
          </>
        ) : (
          <Notice intent={existing === "" ? "info" : "warning"}>
            Earlier runs are counted {LOCAL_ONLY}.
          </Notice>
        )}
      </Fold>
      <Fold
        title="Check the model"
        inUse={checks !== "0" && checks !== ""}
        fields={["checks", "checkRepeats"]}
      >
        <Columns>
          <Entry label="Extra settings" field="checks" placeholder="0" {...bind("checks")} />
          <Entry label="Runs at each" field="checkRepeats" {...bind("checkRepeats")} />
        </Columns>
        <Note>They go in the widest gaps along the curve, and come out of your new runs.</Note>
      </Fold>
    </>
  );
}
