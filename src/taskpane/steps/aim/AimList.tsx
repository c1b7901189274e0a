import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Criterion } from "../../../core/criteria/criterion";
import { useBind, usePane, type Binding } from "../../context";
import { Entry } from "../../controls/Entry";
import { Columns, Stack } from "../../controls/layout";
import { GroupFault } from "../../controls/Obstacle";
import { useAimWords } from "../useAimWords";

const useStyles = makeStyles({
  list: { marginLeft: "-8px" },
  name: {
    padding: "0 5px",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
    whiteSpace: "nowrap",
  },
  target: { margin: "0 0 8px 36px" },
});

function ticked(
  { value, onChange }: Binding<readonly string[]>,
  item: string,
): { checked: boolean; onChange(): void } {
  const checked = value.includes(item);
  return {
    checked,
    onChange: () => onChange(checked ? value.filter((one) => one !== item) : [...value, item]),
  };
}

/** Aims in plain words, each with its criterion's name and, once ticked, what it aims at. */
export function AimList({ label, aims }: { label: string; aims: readonly Criterion[] }): ReactElement {
  const styles = useStyles();
  const criteria = useBind("aim")("criteria");
  const words = useAimWords();
  return (
    <div role="group" aria-label={label} className={styles.list}>
      {aims.map(({ name, optimises, target }) => (
        <div key={name}>
          <Checkbox
            {...ticked(criteria, name)}
            label={
              <>
                {words(name)}{" "}
                <span className={styles.name} title={`Optimises ${optimises}`}>
                  {name}
                </span>
              </>
            }
          />
          {target && criteria.value.includes(name) && (
            <div className={styles.target}>
              <TargetFields kind={target.kind} />
            </div>
          )}
        </div>
      ))}
    </div>
  );
}

function TargetFields({ kind }: Pick<NonNullable<Criterion["target"]>, "kind">): ReactElement {
  const bind = useBind("aim");
  const names = usePane().study.family?.names ?? [];
  if (kind === "setting")
    return (
      <Entry
        label="Predict at"
        field="target"
        hint="It may lie beyond the settings you can run."
        {...bind("predictAt")}
      />
    );
  const combination = bind("combination");
  return (
    <Stack>
      <Columns least={70}>
        {names.map((name, j) =>
          kind === "positions" ? (
            <Checkbox key={name} label={name} {...ticked(bind("subset"), name)} />
          ) : (
            <Entry
              key={name}
              label={`${name} times`}
              field="target"
              part={name}
              placeholder="0"
              value={combination.value[j] ?? ""}
              onChange={(text) =>
                combination.onChange(names.map((_, k) => (k === j ? text : (combination.value[k] ?? ""))))
              }
            />
          ),
        )}
      </Columns>
      <GroupFault field="target" />
    </Stack>
  );
}
