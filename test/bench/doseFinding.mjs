import { spawnSync } from "node:child_process";

// DoseFinding weighs a given list of doses. It has no inverse quadratic model, so it is handed the gradients.
const SCRIPT = `
suppressMessages(library(DoseFinding))
timed <- function(work) {
  work()
  median(replicate(21, { start <- Sys.time(); work(); 1000 * as.numeric(Sys.time() - start, units = "secs") }))
}
emax <- function() {
  models <- Mods(emax = 25 * runif(1, 0.98, 1.02), doses = seq(0, 150, length.out = 27))
  optDesign(models, probs = 1, designCrit = "Dopt", optimizer = "nlminb")
}
deer <- function() {
  theta <- c(2.865, 2.117, 0.301) * runif(3, 0.98, 1.02)
  u <- seq(1, 14, by = 0.5)
  gradients <- outer(u, 1:3, "^") / drop(outer(u, 0:2, "^") %*% theta)^2
  loss <- function(w, doses) -determinant(crossprod(gradients * sqrt(abs(w))))$modulus[1]
  optDesign(doses = u, designCrit = "userCrit", userCrit = loss, optimizer = "nlminb")
}
set.seed(1)
cat(timed(deer), timed(emax))
`;

/** Median milliseconds for R's DoseFinding on two of the same problems; undefined where it is not installed. */
export function timeDoseFinding() {
  const { status, stdout } = spawnSync("Rscript", ["-"], { input: SCRIPT, encoding: "utf8" });
  if (status !== 0) return undefined;
  const [deer, emax] = stdout.trim().split(/\s+/).slice(-2);
  const row = (ms) => ({ ms: Number(Number(ms).toPrecision(3)) });
  return { "DoseFinding D, deer, 27 doses": row(deer), "DoseFinding D, Emax, 27 doses": row(emax) };
}
