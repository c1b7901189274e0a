import { useState, type ReactElement } from "react";
import { useBind } from "../../context";
import { Choice } from "../../controls/Choice";
import { Entry } from "../../controls/Entry";
import { GroupFault } from "../../controls/Obstacle";

const OTHER = "other";
const POWERS = [
  ["0", "The same at every response"],
  ["1", "Like counts (Poisson)"],
  ["2", "A fixed percentage of the response"],
] as const;

export function NoiseFields(): ReactElement {
  const variance = useBind("model")("variance");
  const [askedForOther, setAskedForOther] = useState(false);
  const other = askedForOther || !POWERS.some(([power]) => power === variance.value);
  return (
    <>
      <Choice
        label="How large is the scatter?"
        options={[...POWERS, [OTHER, "Another power of the response"]]}
        value={other ? OTHER : variance.value}
        onChange={(choice) => {
          setAskedForOther(choice === OTHER);
          if (choice !== OTHER) variance.onChange(choice);
        }}
      />
      {other ? (
        <Entry
          label="Power k"
          field="variance"
          hint="The variance is proportional to the response to this power."
          value={variance.value}
          onChange={(power) => {
            setAskedForOther(true);
            variance.onChange(power);
          }}
        />
      ) : (
        <GroupFault field="variance" />
      )}
    </>
  );
}
