import { CommandType, type FUniver } from "@univerjs/presets";
import type { Change } from "../../../taskpane/workbook/workbook";

/** Moving the selection, changing sheet, editing and storing a result are all commands, and come in bursts. */
export function watch(univerAPI: FUniver, listener: (what: Change) => void): () => void {
  const pending = new Set<Change>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function flush(): void {
    const changes = [...pending];
    pending.clear();
    changes.forEach((what) => listener(what));
  }
  const subscription = univerAPI.addEvent(univerAPI.Event.CommandExecuted, ({ id, type }) => {
    const isSelection = /^sheet\.operation\.set-(selections|worksheet-active)$/.test(id);
    const isEdit = type === CommandType.MUTATION && /^(sheet|formula)\./.test(id);
    if (!isSelection && !isEdit) return;
    if (pending.size === 0) timer = setTimeout(flush);
    pending.add(isSelection ? "selection" : "cells");
  });
  return () => {
    clearTimeout(timer);
    subscription.dispose();
  };
}
