"""Prints cases.json. It maximises the model's density numerically, without the estimator's closed form."""
import json

import numpy as np
from scipy.optimize import minimize


def case(name, data, resolution=0):
    first, last = np.sort(np.loadtxt(data, delimiter=",", skiprows=1), axis=1).T

    def minus_log_likelihood(logs):
        a, c = np.exp(logs)
        neither = np.exp(-(2 * a + c) * first)
        apart = a * (a + c) * np.exp(-(a + c) * (last - first))
        return -np.log(neither * np.where(last - first <= resolution, c, apart)).sum()

    a, c = np.exp(minimize(minus_log_likelihood, [-4, -4], method="Nelder-Mead", tol=1e-13).x)
    values = {"single_rate": a, "shock_rate": c, "beta": c / (a + c)}
    return {"name": name, "estimator": "example.pair-shocks", "data": data, "options": {"resolution": str(resolution)},
            "expect": [{"at": f"{key}.estimate", "value": float(f"{value:.7g}"), "rel": 1e-6} for key, value in values.items()]}


refusal = {"name": "all-together", "estimator": "example.pair-shocks", "data": "made-up-pairs.csv",
           "options": {"resolution": "1000"}, "refuse": "no pair failed apart"}
print(json.dumps([case("pairs", "made-up-pairs.csv"), case("coarse", "made-up-pairs.csv", 1), refusal], indent=1))
