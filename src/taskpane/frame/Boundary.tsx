import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Notice } from "../controls/text";
import { messageOf } from "../messages/problems";

interface Props {
  readonly children: ReactNode;
  onClear(): void;
}

/** The state is saved, so without a way out a fault in drawing it would blank this workbook's pane for good. */
export class Boundary extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    const clear = (): void => {
      this.props.onClear();
      this.setState({ fault: undefined });
    };
    return (
      <Notice intent="error" actions={<Button onClick={clear}>Clear the pane</Button>}>
        The pane met a fault in IQDesign itself ({this.state.fault}). Your sheets are unchanged. Please report
        it.
      </Notice>
    );
  }
}
