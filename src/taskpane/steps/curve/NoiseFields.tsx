import { useState, type ReactElement } from "react";
import { useFact, usePane } from "../../context";
import { Choice } from "../../controls/Choice";
import { Entry, NumberEntry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { typed } from "../../format";
import { readValue } from "../../input/typed";
import { valueOf } from "../../state/facts";

const KINDS = [
  ["constant", "The same at every response"],
  ["poisson", "Like counts (Poisson)"],
  ["cv", "A fixed percentage of the response"],
  ["binomial", "Each run is a yes or a no"],
] as const;
const OTHER = "other";

function useKind(): string {
  const stated = valueOf(usePane().state.study, "Noise") ?? 0;
  const name = typeof stated === "number" && stated <= 2 ? KINDS[stated]?.[0] : String(stated).toLowerCase();
  return KINDS.find(([kind]) => kind === name)?.[0] ?? OTHER;
}

export function NoiseFields(): ReactElement {
  const { store } = usePane();
  const variance = useFact()("Noise");
  const [text, setText] = useState<string>();
  const stated = useKind();
  const kind = text === undefined ? stated : OTHER;
  function choose(choice: string): void {
    setText(choice === OTHER ? "" : undefined);
    if (choice === "binomial") store.editStudy((study) => ({ ...study, Noise: [[choice]] }));
    else if (choice !== OTHER) variance.onChange(choice);
  }
  return (
    <Fold title="Noise" inUse={stated !== "constant"} fields={["Noise"]}>
      <Choice
        label="How large is the scatter?"
        options={[...KINDS, [OTHER, "Another law"]]}
        value={kind}
        onChange={choose}
      />
      {kind === OTHER && (
        <Entry
          label="Variance"
          hint="A power of the response, or a formula such as 1+(0.1*mean)^2."
          faulty={variance.faulty}
          value={text ?? (typeof variance.value === "number" ? typed(variance.value) : variance.value)}
          onChange={(value) => {
            setText(String(value));
            variance.onChange(readValue(String(value)));
          }}
        />
      )}
    </Fold>
  );
}

const MEANINGS: Record<string, string> = {
  constant: "The standard deviation of repeated measurements.",
  cv: "The coefficient of variation, such as 10%.",
};

/** σ, which only the plan's precision and power need. */
export function SigmaEntry(): ReactElement | null {
  const { store } = usePane();
  const sigma = useFact()("Noise", 0, 1);
  const kind = useKind();
  if (kind === "binomial") return null;
  return (
    <NumberEntry
      label="Size of the noise"
      hint={MEANINGS[kind] ?? "The σ for which the variance is σ² times its law."}
      {...sigma}
      onChange={(value) =>
        store.editStudy((study) => ({ ...study, Noise: [[valueOf(study, "Noise") ?? "constant", value]] }))
      }
    />
  );
}
