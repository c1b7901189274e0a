"""Writes reference.jsonl: made-up pilot data, with the fits, tests and plans that SciPy gives for them.

    python3 test/functions/pilot/make_reference.py

Nothing here is shared with the add-in. Fits start from the true parameters, gradients are taken by complex
step, and the peak's gradient by finding the peak again at nearby parameters.
"""

import json
from pathlib import Path

import numpy as np
from scipy import optimize, stats

exp = np.exp
MEANS = {
    "IQ1": lambda u, t: u / (t[0] + t[1] * u + t[2] * u**2),
    "IQ2": lambda u, t: t[0] * u / (t[1] + u + t[2] * u**2),
    "HALDANE": lambda u, t: t[0] * u / (t[1] + u + u**2 / t[2]),
    "IL": lambda u, t: u / (t[0] + t[1] * u),
    "MM": lambda u, t: t[0] * u / (t[1] + u),
    "IP3": lambda u, t: u / (t[0] + t[1] * u + t[2] * u**2 + t[3] * u**3),
    "HAINES": lambda u, t: (u + t[0]) / (t[1] + t[2] * (u + t[0]) + t[3] * (u + t[0]) ** 2),
    "EMAX": lambda u, t: t[0] + t[1] * u / (t[2] + u),
    "HILL": lambda u, t: t[0] / (1 + (t[1] / u) ** t[2]),
    "4PL": lambda u, t: t[0] + (t[1] - t[0]) / (1 + (t[2] / u) ** t[3]),
    "LOGISTIC": lambda u, t: t[0] + (t[1] - t[0]) / (1 + exp((t[2] - u) / t[3])),
    "DECAY": lambda u, t: t[0] * exp(-t[1] * u),
    "ONECOMP": lambda u, t: t[0] * (exp(-t[1] * u) - exp(-t[2] * u)),
    "WOOD": lambda u, t: t[0] * u ** t[1] * exp(-t[2] * u),
    "POLY1": lambda u, t: t[0] + t[1] * u,
    "POLY2": lambda u, t: t[0] + t[1] * u + t[2] * u**2,
    "a*x/(b+x+x^2/c)": lambda u, t: t[0] * u / (t[1] + u + u**2 / t[2]),
    "a+b*exp(-((x-m)/s)^2)": lambda u, t: t[0] + t[1] * exp(-(((u - t[2]) / t[3]) ** 2)),
}

SETTINGS = np.repeat([0.5, 1, 2, 3, 5, 7, 10, 14], 2)
# Model, true parameters, whether the curve peaks, and the smaller model with a start for it.
CASES = [
    ("IQ1", [0.3, 0.2, 0.03], True, ("IL", [0.1, 0.4])),
    ("IQ2", [5, 1.5, 0.06], True, ("MM", [3, 0.5])),
    ("HALDANE", [10, 2, 20], True, ("MM", [7, 1])),
    ("IL", [0.3, 0.2], False, None),
    ("MM", [10, 2], False, None),
    ("IP3", [0.3, 0.2, 0.01, 0.002], True, ("IQ1", [0.3, 0.2, 0.03])),
    ("HAINES", [0.5, 0.6, 0.2, 0.01], True, ("EMAX", [0.5, 2.5, 1])),
    ("EMAX", [2, 8, 3], False, None),
    ("HILL", [10, 3, 2], False, None),
    ("4PL", [1, 10, 3, -1.5], False, None),
    ("LOGISTIC", [1, 10, 5, 1.5], False, None),
    ("DECAY", [10, 0.2], False, None),
    ("ONECOMP", [10, 0.15, 0.9], True, None),
    ("WOOD", [4, 0.6, 0.15], True, None),
    ("POLY2", [3, 0.5, -0.025], True, ("POLY1", [3, 0.1])),
    ("a*x/(b+x+x^2/c)", [10, 2, 20], True, ("MM", [7, 1])),
    ("a+b*exp(-((x-m)/s)^2)", [2, 6, 5, 3], True, None),
]


def gradient(mean, u, theta):
    return np.array([mean(u, theta + 1e-30j * e).imag / 1e-30 for e in np.eye(len(theta))]).T


def least_squares(mean, u, y, weights, start):
    root = np.sqrt(weights)
    return optimize.least_squares(
        lambda t: root * (mean(u, t) - y),
        start,
        lambda t: root[:, None] * gradient(mean, u, t),
        method="lm",
        xtol=1e-15,
        ftol=1e-15,
        gtol=1e-15,
    )


def peak(mean, theta):
    grid = np.linspace(0.1, 30, 300)
    top = grid[np.argmax(mean(grid, theta))]
    return optimize.brentq(lambda u: mean(u + 1e-30j, theta).imag, top - 0.2, top + 0.2, xtol=1e-15)


def estimates(mean, theta, u, weights, sigma, peaks):
    """Each parameter, then the peak's position and height, with its standard error."""
    rows = gradient(mean, u, theta)
    covariance = sigma**2 * np.linalg.inv(rows.T @ (weights[:, None] * rows))
    quantities = list(zip(theta, np.eye(len(theta))))
    for of in [lambda t: peak(mean, t), lambda t: mean(peak(mean, t), t)] if peaks else []:
        slopes = [(of(theta + h) - of(theta - h)) / (2 * h.sum()) for h in np.diag(1e-5 * theta)]
        quantities.append((of(theta), np.array(slopes)))
    return [[value, np.sqrt(slopes @ covariance @ slopes)] for value, slopes in quantities]


def smaller_squares(smaller, y, weights):
    return 2 * least_squares(MEANS[smaller[0]], SETTINGS, y, weights, smaller[1]).cost


def fit(mean, theta, y, variance, peaks, smaller):
    for _ in range(100):
        weights = mean(SETTINGS, theta) ** -variance
        found = least_squares(mean, SETTINGS, y, weights, theta)
        theta = found.x
    freedom, squares = len(y) - len(theta), 2 * found.cost
    sigma = np.sqrt(squares / freedom)
    result = {"estimates": estimates(mean, theta, SETTINGS, weights, sigma, peaks), "sigma": sigma}
    result["t"] = stats.t.ppf(0.975, freedom)
    if smaller:
        other = smaller_squares(smaller, y, weights)
        f = (other - squares) / sigma**2
        result["test"] = {"squares": [squares, other], "f": f, "p": stats.f.sf(f, 1, freedom)}
    return result


def plan(mean, theta, variance, peaks, smaller):
    y = mean(SETTINGS, theta)
    weights = y**-variance
    sigma = float(f"{0.15 * y.max() ** (1 - variance / 2):.2g}")
    result = {"sigma": sigma, "estimates": estimates(mean, theta, SETTINGS, weights, sigma, peaks)}
    if smaller:
        effect = smaller_squares(smaller, y, weights) / sigma**2 / len(y)

        def power(runs, alpha):
            freedom = runs - len(theta)
            return stats.ncf.sf(stats.f.isf(alpha, 1, freedom), 1, freedom, runs * effect)

        runs = np.arange(len(theta) + 1, 5000)
        result["power"] = power(len(y), 0.05)
        result["runs"] = [runs[power(runs, a) >= wanted][0] for wanted, a in [(0.8, 0.05), (0.95, 0.01)]]
    return result


def rounded(value):
    if isinstance(value, dict):
        return {key: rounded(entry) for key, entry in value.items()}
    if isinstance(value, (list, np.ndarray)):
        return [rounded(entry) for entry in value]
    return value if isinstance(value, str) else float(f"{value:.9g}")


random = np.random.RandomState(1)
cases = []
for index, (model, truth, peaks, smaller) in enumerate(CASES):
    mean, theta = MEANS[model], np.array(truth, float)
    for variance in [0, 1, 2, 1.5] if index == 0 else [0, 1 + index % 2]:
        level = mean(SETTINGS, theta)
        noise = 0.04 * level.max() * (level / level.max()) ** (variance / 2)
        y = np.round(level + noise * random.standard_normal(len(level)), 3)
        case = {"model": model, "variance": variance, "theta": theta, "u": SETTINGS, "y": y}
        case["fit"] = fit(mean, theta, y, variance, peaks, smaller)
        case["plan"] = plan(mean, theta, variance, peaks, smaller)
        cases.append(json.dumps(rounded(case)))
Path(__file__).with_name("reference.jsonl").write_text("\n".join(cases) + "\n")
