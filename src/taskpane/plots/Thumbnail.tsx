import type { ReactElement } from "react";
import { findModel } from "../../core/models";
import { pictured, type Look } from "../curves/gallery";
import { spaced } from "../input/spacing";

const [WIDTH, HEIGHT, MARGIN] = [64, 34, 2];

/** The levels of a second setting at which the first is drawn. */
const SECOND = [0.5, 3, 10];

/** A model's shape, drawn from the model itself. */
export function Thumbnail({ look }: { look: Look }): ReactElement {
  const model = findModel(look.model);
  const curve = model.curve(pictured(look));
  const settings = spaced(look.log ? 0.003 : 0, look.log ? 30 : 10, 41, look.log);
  const lines = (model.settings.length > 1 ? SECOND : [undefined]).map((second) =>
    settings.map((u) => curve.mean(second === undefined ? u : [u, second])),
  );
  const [low, high] = [Math.min(0, ...lines.flat()), Math.max(...lines.flat())];
  const place = (y: number, i: number): string =>
    [i / (settings.length - 1), (high - y) / (high - low)]
      .map((share, axis) => (MARGIN + share * ([WIDTH, HEIGHT][axis] - 2 * MARGIN)).toFixed(1))
      .join(",");
  return (
    <svg width={WIDTH} height={HEIGHT} aria-hidden="true" fill="none" stroke="currentColor">
      <path d={`M${MARGIN} 0V${HEIGHT - MARGIN}H${WIDTH}`} opacity="0.35" />
      {lines.map((line, i) => (
        <polyline key={i} points={line.map(place).join(" ")} strokeWidth={lines.length > 1 ? 1.5 : 2} />
      ))}
    </svg>
  );
}
