import type { ReactElement } from "react";
import { Note } from "../../controls/text";
import { counted } from "../../format";
import { merged, placeOf } from "../../input/allocation";
import type { PlateMap } from "../../state/state";
import { usePalette } from "../../theme";

/** The plate at a glance: the higher a well's setting, the fuller it is drawn. */
export function PlatePicture({ plate }: { plate: PlateMap }): ReactElement {
  const palette = usePalette();
  const used = plate.flat().filter((well) => well.length > 0);
  const order = merged(used.map((well) => [...well, 1])).map((row) => placeOf(row).join());
  const description = `${counted(used.length, "well")} in use, at ${counted(order.length, "setting")}.`;
  return (
    <div>
      <svg
        viewBox={`0 0 ${plate[0].length} ${plate.length}`}
        style={{ display: "block", width: "100%", maxHeight: 150 }}
        role="img"
        aria-label={`The plate. ${description}`}
      >
        {plate.flatMap((wells, r) =>
          wells.map((well, c) => (
            <g key={`${r} ${c}`} transform={`translate(${c + 0.5} ${r + 0.5})`}>
              <circle r="0.43" fill="none" stroke={palette.curve} strokeWidth="0.03" />
              {well.length > 0 && (
                <circle r={(0.43 * (order.indexOf(well.join()) + 1)) / order.length} fill={palette.best} />
              )}
            </g>
          )),
        )}
      </svg>
      <Note>{description} A fuller well has a higher setting.</Note>
    </div>
  );
}
