"""Writes reference.jsonl: a least-squares fit by SciPy for each model, from formulas written out again here."""
import itertools
import json
import pathlib

import numpy as np
from scipy.optimize import least_squares
from scipy.special import expit, ndtr

DOSES = [[u] for u in (0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16, 24)]
PAIRS = [list(pair) for pair in itertools.product((1, 3, 10, 30), (0.5, 2, 8, 25))]


def quadratic_plateau(u, a, b, join):
    return np.where(u < join, a + b * u - b / (2 * join) * u**2, a + b * join / 2)


def five_pl(u, bottom, top, ec50, h, s):
    inflection = ec50 * (2 ** (1 / s) - 1) ** (1 / h)
    return bottom + (top - bottom) / (1 + (inflection / u) ** h) ** s


MODELS = {
    "MITSCHERLICH": (lambda u, A, c, b: A - A * np.exp(-c * b) * np.exp(-c * u), [9, 0.2, 2]),
    "LINEARPLATEAU": (lambda u, a, b, join: np.where(u < join, a + b * u, a + b * join), [4, 0.6, 7]),
    "QUADRATICPLATEAU": (quadratic_plateau, [4, 0.9, 10]),
    "GOMPERTZ": (lambda u, A, k, ti: A * np.exp(-np.exp(k * ti) * np.exp(-k * u)), [20, 0.4, 4]),
    "GROWTH": (lambda u, K, r, mid: K * expit(r * (u - mid)), [1.2, 0.5, 7]),
    "BIEXP": (lambda u, a1, k1, a2, k2: a1 / np.exp(k1 * u) + a2 / np.exp(k2 * u), [8, 1, 3, 0.08]),
    "5PL": (five_pl, [5, 100, 3, 2.5, 0.6]),
    "LOGIT": (lambda u, a, b: expit(a + b * u), [-3, 0.6]),
    "PROBIT": (lambda u, a, b: ndtr(a + b * u), [-2, 0.35]),
    "COMPETITIVE": (lambda s, i, v, km, ki: v / (1 + km / s + km * i / (s * ki)), [7, 4, 2.5]),
    "UNCOMPETITIVE": (lambda s, i, v, km, ki: v / (1 + km / s + i / ki), [7, 4, 6]),
    "NONCOMPETITIVE": (lambda s, i, v, km, ki: v / (1 + km / s) / (1 + i / ki), [7, 4, 6]),
    "MIXED": (lambda s, i, v, km, kic, kiu: v / (1 + i / kiu + km / s * (1 + i / kic)), [7, 4, 3, 9]),
    "SEQUENTIAL": (lambda a, b, v, ka, kb, kia: v / (1 + ka / a + kb / b + kia * kb / (a * b)), [7, 4, 2, 9]),
    "PINGPONG": (lambda a, b, v, ka, kb: v / (1 + ka / a + kb / b), [7, 4, 2]),
    "NELDER": (
        lambda n, p, b00, b10, b01, b11, b21, b12: 1 / (b00 / (n * p) + b10 / p + b01 / n + b11 + b21 * n + b12 * p),
        [2, 0.3, 0.5, 0.1, 0.004, 0.003],
    ),
    "SURFACE": (
        lambda x, z, b0, b1, b2, b11, b22, b12: b0 + x * (b1 + b11 * x + b12 * z) + z * (b2 + b22 * z),
        [10, 2, 1.5, -0.05, -0.04, 0.02],
    ),
}

random = np.random.default_rng(1)
with pathlib.Path(__file__).with_name("reference.jsonl").open("w") as out:
    for name, (mean, truth) in MODELS.items():
        u = DOSES if mean.__code__.co_argcount == len(truth) + 1 else PAIRS
        columns = np.array(u, dtype=float).T
        exact = mean(*columns, *truth)
        y = np.round(exact + 0.01 * exact.max() * random.standard_normal(len(u)), 3)
        # 5PL has a second minimum, with its asymmetry at the other end.
        starts = [truth, [100, 5, 3, -2, 1]] if name == "5PL" else [truth]
        tight = dict(xtol=1e-15, ftol=1e-15, gtol=1e-15)
        fits = [least_squares(lambda theta: mean(*columns, *theta) - y, start, "3-point", **tight) for start in starts]
        fit = min(fits, key=lambda each: each.cost)
        print(json.dumps({"model": name, "u": u, "y": y.tolist(), "theta": fit.x.tolist()}), file=out)
