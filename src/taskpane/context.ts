import { createContext, useContext } from "react";
import type { Answers } from "./answers/useAnswers";
import type { Runner } from "./calls/calls";
import type { Field, Problem } from "./messages/problems";
import type { SheetSync } from "./sheet/sync";
import { valueOf, withValue, type Keyword, type Value } from "./state/facts";
import type { PaneState, Section } from "./state/state";
import type { Store } from "./state/store";
import type { Workbook } from "./workbook/workbook";

/** What every part of the pane can reach. */
export interface Pane {
  readonly workbook: Workbook;
  readonly store: Store;
  readonly sync: SheetSync;
  readonly runner: Runner;
  readonly state: PaneState;
  readonly answers: Answers;
}

/** A field of the state, as a control takes it. */
export interface Binding<T> {
  readonly value: T;
  onChange(value: T): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("This component belongs inside the pane.");
  return pane;
}

export function useBind<S extends Section>(
  section: S,
): <K extends keyof PaneState[S]>(key: K) => Binding<PaneState[S][K]> {
  const { state, store } = usePane();
  return (key) => ({
    value: state[section][key],
    onChange: (value) => store.edit(section, { [key]: value } as unknown as Partial<PaneState[S]>),
  });
}

/** Binds a control to one cell of the study block: a keyword's row, and a value on it. */
export function useFact(): (
  keyword: Keyword,
  index?: number,
  column?: number,
) => Binding<Value> & { faulty: boolean } {
  const { state, store, answers } = usePane();
  return (keyword, index = 0, column = 0) => ({
    value: valueOf(state.study, keyword, index, column),
    onChange: (value) => store.editStudy((study) => withValue(study, keyword, index, column, value)),
    faulty: answers.problems.some(
      (one) =>
        !one.missing &&
        one.field === keyword &&
        (one.index ?? 0) === index &&
        (one.column ?? column) === column,
    ),
  });
}

/** What is wrong in these fields. One that only waits to be filled in is not wrong. */
export function useFaults(...fields: Field[]): Problem[] {
  return usePane().answers.problems.filter(({ field, missing }) => !missing && fields.includes(field));
}
