import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Notice } from "../controls/text";
import type { Trouble } from "../state/store";

const KEPT = "They are left as they are, and changes here are not saved.";
const REPLACE = "Replace them with these";

const WORDS: Record<Trouble, readonly [message: string, action: string]> = {
  damaged: [`The pane's entries saved in this workbook are damaged. ${KEPT}`, REPLACE],
  newer: [`The pane's entries in this workbook were saved by a newer IQDesign. ${KEPT}`, REPLACE],
  unread: [`The pane's entries saved in this workbook could not be read. ${KEPT}`, REPLACE],
  unsaved: ["Your entries could not be saved in this workbook. It may be read-only.", "Try again"],
};

export function SaveNotice({ trouble, onSave }: { trouble: Trouble; onSave(): void }): ReactElement {
  const [message, action] = WORDS[trouble];
  return (
    <Notice
      intent="warning"
      urgent
      actions={
        <Button size="small" onClick={onSave}>
          {action}
        </Button>
      }
    >
      {message}
    </Notice>
  );
}
