// The figures in docs/performance.md: precision, power and sample size against generated data.
//   npm run simulate [-- TRIALS]
import {
  DEER,
  DOSE,
  ENZYME,
  simulatePower,
  simulatePrecision,
  simulateSampleSize,
} from "../core/plan/simulation";

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const span = (values, show) => `${show(Math.min(...values))} to ${show(Math.max(...values))}`;
const noiseOf = ({ sigma, variance }) => `${["σ", "Poisson σ", "CV"][variance ?? 0]} ${sigma}`;

function header(...titles) {
  console.log();
  row(...titles);
  row(...titles.map(() => "---"));
}

function precision(trials) {
  header("Study", "Noise", "Runs", "Largest relative SE", "Simulated SD ÷ SE", "Coverage", "Refused");
  for (const [name, study, runs] of [
    ["Deer", { ...DEER, sigma: 100 }, 16],
    ["Deer", { ...DEER, sigma: 400 }, 16],
    ["Deer", { ...DEER, sigma: 800 }, 16],
    ["Deer", { ...DEER, sigma: 0.1, variance: 2 }, 16],
    ["Enzyme", { ...ENZYME, sigma: 0.2 }, 21],
    ["Enzyme", { ...ENZYME, sigma: 1 }, 21],
    ["Dose", { ...DOSE, sigma: 0.5, variance: 1 }, 21],
  ] as any) {
    const { quantities, refused } = simulatePrecision(study, runs, trials);
    const each = (key) => quantities.map((quantity) => quantity[key]);
    const ratios = span(each("ratio"), (ratio) => ratio.toFixed(2));
    const largest = `${Math.round(100 * Math.max(...each("relativeError")))}%`;
    row(name, noiseOf(study), runs, largest, ratios, span(each("coverage"), percent), percent(refused));
  }
}

function power(trials) {
  const level = { ...DEER, theta: [0.0002865, 0.0002117, 0] };
  header("Study", "Noise", "Runs", "IQPOWER", "Simulated", "Refused");
  for (const [name, study, runs] of [
    ["Deer", { ...DEER, sigma: 400 }, 16],
    ["Deer", { ...DEER, sigma: 400 }, 8],
    ["Deer", { ...DEER, sigma: 800 }, 16],
    ["Deer", { ...DEER, sigma: 1600 }, 16],
    ["Deer", { ...DEER, sigma: 0.2, variance: 2 }, 16],
    ["Deer", { ...DEER, sigma: 0.4, variance: 2 }, 16],
    ["Enzyme", { ...ENZYME, sigma: 2 }, 21],
    ["Deer, θ2 = 0", { ...level, sigma: 400 }, 16],
    ["Deer, θ2 = 0", { ...level, sigma: 0.2, variance: 2 }, 16],
    ["Deer, θ2 = 0", { ...level, sigma: 0.5, variance: 2 }, 8],
  ] as any) {
    const { promised, simulated, refused } = simulatePower(study, runs, trials);
    row(name, noiseOf(study), runs, ...[promised, simulated, refused].map(percent));
  }
}

function sampleSize(trials) {
  header("Study", "Noise", "Power wanted", "IQSAMPLESIZE", "Simulated power");
  for (const [name, study, wanted] of [
    ["Deer", { ...DEER, sigma: 100 }, 0.8],
    ["Deer", { ...DEER, sigma: 400 }, 0.8],
    ["Deer", { ...DEER, sigma: 800 }, 0.9],
    ["Deer", { ...DEER, sigma: 0.3, variance: 2 }, 0.8],
    ["Enzyme", { ...ENZYME, sigma: 2 }, 0.8],
  ] as any) {
    const { runs, simulated } = simulateSampleSize(study, wanted, trials);
    row(name, noiseOf(study), percent(wanted), runs, percent(simulated));
  }
}

for (const check of [precision, power, sampleSize]) check(Number(process.argv[2] ?? 4000));
