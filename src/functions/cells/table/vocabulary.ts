/** What a header may say of its column. Words only suggest: the values have their say in `series.ts`. */

const whole = (words: string): RegExp => new RegExp(`^(${words})$`, "u");
const anywhere = (words: string): RegExp => new RegExp(`(^| )(${words})( |$)`, "u");

const NUMBER = "#|no|nr|nro|lp|n°|nº|num|number|nummer|numero|id|index";
const ITEM =
  "run|row|line|order|sample|tube|vial|well|plot|animal|subject|patient|obs|observation|trial|test|" +
  "exp|experiment|rep|replicate|repeat|col|column|lfd|lauf|versuch|probe|essai|echantillon|ensayo|muestra|amostra";
const SURE_SETTING =
  "settings?|doses?|dosis|dosage|weeks?|wk|days?|wochen?|tage?|semaines?|jours?|semanas?|dias?|settimana|剂量";

const PATTERNS = {
  numbering: whole(`(${ITEM})( (${NUMBER}|order))?|(${NUMBER})( (${ITEM}))?|std order|<>|序号|番号`),
  block: whole(`(block|blok|bloc|bloque|plate|platte|plaque|batch|lot|group|site|year)( (${NUMBER}))?`),
  /** How much of a design goes to a setting. */
  amount: new RegExp(
    whole("n|w|qty|times").source +
      "|" +
      anywhere(
        "runs|reps|replicates|replications|repeats|counts?|weights?|shares?|proportions?|allocation|frequency|" +
          "(no|number|#) of|samples|animals|plots|wells|subjects|patients|anzahl|anteil|gewichte?|" +
          "wiederholungen|nombre|effectif|poids|repetitions|repeticiones|replicas|pesos?|aantal",
      ).source,
    "u",
  ),
  trials: whole("n|total|trials|tested|exposed|treated|size|(n|no|number) (total|tested|exposed|treated)"),
  setting: new RegExp(
    whole("[xuts]|min|h").source +
      "|" +
      anywhere(
        `${SURE_SETTING}|conc|concentrations?|konz|konzentration|concentracion|substrate?|inhibitor|time|zeit|` +
          "temps|tiempo|hours?|minutes?|months?|age|ph|temp|temperature?|density|nitrogen|dilution|浓度|濃度",
      ).source,
    "u",
  ),
  /** Unlike a time or a concentration, these are never what is measured. */
  sureSetting: whole(`${SURE_SETTING}|[xu]`),
  response: new RegExp(
    whole("[yv]|v0|(a|od) ?\\d{3}").source +
      "|" +
      anywhere(
        "responses?|results?|rate|yield|signal|velocity|abs|absorbance|od|rfu|rlu|fluorescence|activity|" +
          "viability|inhibition|growth|biomass|uptake|effect|measured|reading|ertrag|extinktion|messwert|" +
          "aktivitat|rendement|reponse|vitesse|activite|respuesta|rendimiento|absorbancia|actividad",
      ).source,
    "u",
  ),
  replicate: /(^| )(rep|replicate|repeat|wdh|wiederholung|replica) ?(\d+|[a-z])( |$)/,
  /** These two head a column that sums up replicates. */
  centre: anywhere(
    "mean|median|average|avg|total|sum|mittelwert|mittel|summe|moyenne|media$|promedio|gemiddelde|平均值?",
  ),
  spread: new RegExp(
    whole("n|range").source +
      "|[±σ]|标准差|標準偏差|" +
      anywhere(
        "s ?d|s ?e ?m?|std|std? ?(dev|err)\\w*|deviation|err|error|cv|rsd|variance|ci|sigma|stabw\\w*|" +
          "\\w*abweichung|\\w*fehler|ecart type|desv\\w*",
      ).source,
    "u",
  ),
  bound: whole("min|minimum|max|maximum|lo|hi|(low|lower|high|upper)( \\d+)?"),
  total: whole("(grand )?totals?( runs)?|sum|summe|gesamt|somme|suma|totaal|合计|合計"),
  control: whole("control|ctrl|blank|vehicle|untreated|none|dmso|kontrolle|temoin"),
} as const;

export type Hint = keyof typeof PATTERNS;

/** A header's name and what it has in brackets, which is most often a unit. "[S]" is a name. */
export function splitHeader(header: string): { name: string; unit: string } {
  const [, name, unit] = /^(.*?[^\s([]) ?[([]([^()[\]]*)[)\]]:?$/.exec(header) ?? [];
  return name === undefined ? { name: header, unit: "" } : { name, unit };
}

/** "v_SD", "vSD" and "V s.d." have the same words. */
function wordsOf(text: string): string {
  return text
    .replace(/(\p{Ll})(\p{Lu}\p{L})/gu, "$1 $2")
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/\+\/?-/g, "±")
    .replace(/[^\p{L}\d#°±<>]+|(#)/gu, " $1")
    .replace(/ +/g, " ")
    .trim();
}

/** No table has more columns than this in different roles, and to weigh each against all the others takes time. */
export const MOST_HEADERS = 30;

/** No header is this long, and a paragraph is not worth searching. */
const LONGEST_HEADER = 120;

const NO_HINTS: ReadonlySet<Hint> = new Set();

export function hintsOf(header: string): ReadonlySet<Hint> {
  if (header === "" || header.length > LONGEST_HEADER) return NO_HINTS;
  const hints = new Set<Hint>();
  const { name, unit } = splitHeader(header);
  // "Rats per dose" is no dose.
  const [words, bracketed] = [wordsOf(name).replace(/ (per|pro|par|por|at each) .*/, ""), wordsOf(unit)];
  // With a unit, N is nitrogen and no count.
  if (name === "N" && /\/|^[km]?g|^lb|^ppm/.test(unit)) return hints.add("setting");
  for (const hint of Object.keys(PATTERNS) as Hint[]) if (PATTERNS[hint].test(words)) hints.add(hint);
  // "Rate (SD)" is a summary, and "Time (min)" and "Force (N)" are none.
  for (const hint of ["centre", "spread"] as const) {
    if (!/^(n|min)$/.test(bracketed) && PATTERNS[hint].test(bracketed)) hints.add(hint);
  }
  return hints;
}

/** True for headers such as "Rate 1" and "Rate 2", or "A" and "B". */
export function areSiblings(first: string, second: string): boolean {
  const stem = (header: string): string =>
    splitHeader(header).name.replace(/\d+|(^|[ _])([A-H]|I{1,3}|IV)$/g, "#");
  return stem(first) === stem(second);
}

/** "Km (mM):" and "km" are one label, and so are "theta_0" and "θ₀", and "[S]" and "S". */
export function labelKey(label: string): string {
  return label
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^\s*\[([^\]]*)\]/, "$1")
    .replace(/[([,=:].*$/s, "")
    .replace(/[\s_\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/^theta/, "θ")
    .replace(/^alpha/, "α")
    .replace(/^beta/, "β");
}

/** What the letters of the catalogue's settings stand for. */
const SPELT_OUT = new Map([
  ["S", /^sub?strat/i],
  ["I", /^inhibi[td]or|^inhibiteur|^hemmstoff|^drug|^compound/i],
  ["N", /^nitr[oó]gen|^stickstoff|^azote/i],
  ["P", /^phosph|^f[oó]sforo/i],
]);

/** True where a header has a setting's name as one of its words, as "conc_S" and "Substrate" have S. */
export function mentions(header: string, setting: string): boolean {
  const words = splitHeader(header).name.split(/[^\p{L}\d]+/u);
  return words.some((word) => word === setting || SPELT_OUT.get(setting)?.test(word));
}
