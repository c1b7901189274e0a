import { makeStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  stack: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: "12px",
    ":empty": { display: "none" },
  },
  columns: { display: "grid", gap: "8px", alignItems: "start" },
  buttons: { display: "flex", flexWrap: "wrap", gap: "8px", alignItems: "center" },
});

export function Stack({ children, busy }: { children: ReactNode; busy?: boolean }): ReactElement {
  return (
    <div className={useStyles().stack} aria-busy={busy}>
      {children}
    </div>
  );
}

/** Fields side by side, wrapping where each would be narrower than `least` pixels. */
export function Columns({ children, least = 120 }: { children: ReactNode; least?: number }): ReactElement {
  return (
    <div
      className={useStyles().columns}
      style={{ gridTemplateColumns: `repeat(auto-fit, minmax(${least}px, 1fr))` }}
    >
      {children}
    </div>
  );
}

export function Buttons({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().buttons}>{children}</div>;
}
