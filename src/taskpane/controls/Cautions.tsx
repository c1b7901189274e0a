import type { ReactElement } from "react";
import type { Task } from "../calls/useTask";
import { Notice } from "./text";

/** The doubts that came with these results, each once. */
export function Cautions({ of }: { of: readonly Pick<Task<unknown>, "cautions">[] }): ReactElement {
  return (
    <>
      {[...new Set(of.flatMap(({ cautions = [] }) => cautions))].map((caution) => (
        <Notice key={caution} intent="warning">
          {caution}
        </Notice>
      ))}
    </>
  );
}
