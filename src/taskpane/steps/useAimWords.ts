import { usePane } from "../context";
import { aimWords } from "../study/aim";

/** Puts a criterion into plain words, for the study in hand. */
export function useAimWords(): (criterion: string) => string {
  const { state, study } = usePane();
  return (criterion) => aimWords(criterion, study.family, state.aim.predictAt, study.labels.setting);
}
