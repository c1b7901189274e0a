// Every export of this file is a worksheet function. The hosts, the metadata and the npm package list them all.
export * from "./bench";
export * from "./catalogue/iqmodels";
export * from "./design";
export * from "./pilot";
export * from "./robust";
export * from "./study";
