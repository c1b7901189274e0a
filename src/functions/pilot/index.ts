export * from "./iqfit";
export * from "./iqtest";
export * from "./iqprecision";
export * from "./iqpower";
export * from "./iqsamplesize";
export * from "./iqrunsheet";
