// The npm package. Whatever is exported here stays compatible.
export { InputError, NoAnswerError } from "./core/errors";
export * from "./functions";
export type { Cell, Cells, Table } from "./functions/cells/cell";
