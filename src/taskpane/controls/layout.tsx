import { makeStyles } from "@fluentui/react-components";
import { Children, createContext, type ReactElement, type ReactNode } from "react";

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

/** Whether a field shares its row with others. */
export const InColumns = createContext(false);

/** Fields side by side, wrapping where each would be narrower than `least` pixels. */
export function Columns({ children, least = 120 }: { children: ReactNode; least?: number }): ReactElement {
  // No more columns than fields, since a message across the row would hold the spare ones open.
  const share = `100% / ${Children.toArray(children).length || 1} - 8px`;
  return (
    <div
      className={useStyles().columns}
      style={{ gridTemplateColumns: `repeat(auto-fit, minmax(max(${least}px, ${share}), 1fr))` }}
    >
      <InColumns.Provider value>{children}</InColumns.Provider>
    </div>
  );
}

export function Buttons({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().buttons}>{children}</div>;
}
