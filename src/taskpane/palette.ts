/** Colours for the plots, and for the charts in the sheet. */
export interface Palette {
  readonly text: string;
  readonly grid: string;
  readonly curve: string;
  readonly best: string;
  readonly own: string;
  readonly other: string;
}

export const LIGHT: Palette = {
  text: "#424242",
  grid: "#e8e8e8",
  curve: "#616161",
  best: "#0f6cbd",
  own: "#c43e00",
  other: "#0e7a5f",
};

export const DARK: Palette = {
  text: "#d6d6d6",
  grid: "#424242",
  curve: "#adadad",
  best: "#62abf5",
  own: "#ff9d66",
  other: "#5fd3b3",
};

export const FORCED: Palette = {
  text: "CanvasText",
  grid: "transparent",
  curve: "CanvasText",
  best: "Highlight",
  own: "LinkText",
  other: "CanvasText",
};
