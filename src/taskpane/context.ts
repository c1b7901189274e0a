import { createContext, useContext } from "react";
import type { PaneState, Section } from "./state/state";
import type { Store } from "./state/store";
import type { Runner } from "./study/calls";
import type { Field, Problem } from "./study/problems";
import type { Study } from "./study/useStudy";
import type { Workbook } from "./workbook/workbook";

/** What every part of the wizard can reach. */
export interface Pane {
  readonly workbook: Workbook;
  readonly store: Store;
  readonly runner: Runner;
  readonly state: PaneState;
  readonly study: Study;
}

/** A field of the state, as a control takes it. */
export interface Binding<T> {
  readonly value: T;
  onChange(value: T): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("This component belongs inside the wizard.");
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

/** What is wrong in these fields. One that only waits to be filled in is not wrong. */
export function useFaults(...fields: (Field | undefined)[]): Problem[] {
  return usePane().study.problems.filter(({ field, missing }) => !missing && fields.includes(field));
}
