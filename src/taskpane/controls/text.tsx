import { makeStyles, mergeClasses, tokens, type GriffelStyle } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Buttons } from "./layout";

const tinted = (backgroundColor: string, border: string): GriffelStyle => ({
  backgroundColor,
  border: `1px solid ${border}`,
});

const useStyles = makeStyles({
  text: { margin: 0 },
  note: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
  },
  notice: { display: "grid", rowGap: "8px", padding: "8px 10px", borderRadius: tokens.borderRadiusMedium },
  info: tinted(tokens.colorNeutralBackground3, tokens.colorNeutralStroke2),
  success: tinted(tokens.colorStatusSuccessBackground1, tokens.colorStatusSuccessBorder1),
  warning: tinted(tokens.colorStatusWarningBackground1, tokens.colorStatusWarningBorder1),
  error: tinted(tokens.colorStatusDangerBackground1, tokens.colorStatusDangerBorder1),
});

export function Paragraph({ children }: { children: ReactNode }): ReactElement {
  return <p className={useStyles().text}>{children}</p>;
}

/** Small print. */
export function Note({ children }: { children: ReactNode }): ReactElement {
  return <p className={useStyles().note}>{children}</p>;
}

interface NoticeProps {
  readonly intent: "info" | "success" | "warning" | "error";
  /** Read out at once by a screen reader. */
  readonly urgent?: boolean;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Notice({
  intent,
  urgent = intent === "error",
  actions,
  children,
}: NoticeProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={mergeClasses(styles.notice, styles[intent])} role={urgent ? "alert" : "note"}>
      <div>{children}</div>
      {actions && <Buttons>{actions}</Buttons>}
    </div>
  );
}
