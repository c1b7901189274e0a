import { quote } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import { noNumbers } from "../../functions/cells/block";
import { isBlank, tidy } from "../../functions/cells/number";
import { CENTRE, SPREAD } from "../../functions/cells/summary";
import { short } from "../format";
import type { PaneState } from "../state/state";
import { HEADERS, replicatesOfOne } from "./headers";
import { splitUnit } from "./notation";
import { readPasted, type Column } from "./pasted";
import { refuse } from "./problems";
import { asPasted } from "./selection";
import { waitFor } from "./typed";

/** Pilot data, one entry an observation. */
export interface Pilot {
  readonly settings: readonly number[];
  readonly responses: readonly number[];
  /** The headers, which are "" where there are none. */
  readonly settingHeader: string;
  readonly responseHeaders: readonly string[];
  /** The headers of columns that hold numbers but no measurements. */
  readonly ignored: readonly string[];
  /** How many responses were blank. */
  readonly blanks: number;
}

/** Reads settings in the first column and responses in the others, or the same in rows. */
export function readPilot(text: string): Pilot {
  if (isBlank(text)) waitFor("pilot", "Select or paste the pilot data.");
  const { block, columns } = readPasted("pilot", text);
  if (block.rows.length === 0) throw noNumbers("pilot", block, "settings with their responses");
  const [setting, ...others] = columns.filter(({ header }) => !HEADERS.numbering.test(header));
  const measured = others.filter(({ header }) => !HEADERS.onlySpread.test(header));
  const used = preferablyWithout(CENTRE, preferablyWithout(SPREAD, measured));
  if (used.length === 0)
    refuse("pilot", "There are no responses. Give a column of settings, then their responses.");
  requireSettingsFirst(setting, used);
  requireNoRunNumbers(columns);

  const settings: number[] = [];
  const responses: number[] = [];
  let blanks = 0;
  setting.values.forEach((u, i) => {
    for (const y of used.map(({ values }) => values[i])) {
      if (y === undefined) blanks += u === undefined ? 0 : 1;
      else if (u === undefined)
        refuse("pilot", `The response ${short(y, 7)} has no setting beside it. Fill it in.`);
      else {
        settings.push(u);
        responses.push(y);
      }
    }
  });
  requireWithin("pilot", settings.length, LIMITS.rows, "responses");
  return {
    settings,
    responses,
    settingHeader: setting.header,
    responseHeaders: used.map(({ header }) => header),
    ignored: columns
      .filter((column) => column !== setting && !used.includes(column))
      .map(({ header }) => header),
    blanks,
  };
}

/** A word that every header holds names the response, and does not mark a summary. */
function preferablyWithout(words: RegExp, columns: readonly Column[]): readonly Column[] {
  const kept = columns.filter(({ header }) => !words.test(header));
  return kept.length > 0 ? kept : columns;
}

/** Fitting one column of responses against another would be silently wrong. */
function requireSettingsFirst({ header }: Column, responses: readonly Column[]): void {
  const others = responses.map((column) => column.header);
  if ([header, ...others].every(splitUnit))
    refuse("pilot", `The settings seem to run along the top, from ${quote(header)}. Leave their unit out.`);
  const later = HEADERS.response.test(header) ? HEADERS.setting : HEADERS.onlySetting;
  const swapped = !HEADERS.setting.test(header) && others.some((other) => later.test(other));
  if (!swapped && !others.some((other) => replicatesOfOne(header, other))) return;
  refuse(
    "pilot",
    `The first column of numbers, ${quote(header)}, looks like responses. Put the settings first, as plain numbers, or rename it.`,
  );
}

/** A run sheet without its headers would be fitted as two replicates against the run number. */
function requireNoRunNumbers([first, second, third]: readonly Column[]): void {
  if (!third || first.header !== "" || !first.values.every((value, i) => value === i + 1)) return;
  if (new Set(second.values).size === second.values.length) return;
  refuse("pilot", "The first column counts 1, 2, 3, so it may number the runs. Include a row of headers.");
}

/** The observations of both, as text for the pilot's field. */
export function joinedPilots(first: Pilot, second: Pilot): string {
  const rows = [first, second].flatMap(({ settings, responses }) =>
    settings.map((u, i) => [u, responses[i]]),
  );
  const { setting, response } = labelsOf(
    { setting: "", response: "" },
    second.settingHeader ? second : first,
  );
  return asPasted([[setting, response], ...rows]);
}

/** What the axes and columns are called: as the user named them, or else as the pilot data do. */
export function labelsOf({ setting, response }: PaneState["labels"], pilot?: Pilot): PaneState["labels"] {
  const header = pilot?.responseHeaders.length === 1 ? pilot.responseHeaders[0] : "";
  return {
    setting: tidy(setting) || pilot?.settingHeader || "Setting",
    response: tidy(response) || header || "Response",
  };
}

/** The lowest and highest settings. */
export function rangeOf({ settings }: Pilot): [number, number] {
  return [settings.reduce((a, b) => Math.min(a, b)), settings.reduce((a, b) => Math.max(a, b))];
}
