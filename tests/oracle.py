"""The papers' equations solved with SciPy, sharing nothing with the code under test."""

import numpy as np
from scipy.optimize import brentq, least_squares, minimize_scalar


def durations(lowers, linf, k):
    lowers = np.asarray(lowers, float)
    return np.log1p(np.diff(lowers) / (linf - lowers[1:])) / k


def cohort(lowers, catches, linf, k, m, terminal_f):
    """F and N, from equation 18."""
    f, n = [terminal_f], [catches[-1] * (terminal_f + m) / terminal_f]
    for catch, dt in zip(catches[-2::-1], durations(lowers, linf, k)[::-1], strict=True):
        root = 0.0
        if catch:

            def excess(log_f, ratio=catch / n[0], dt=dt):
                z = np.exp(log_f) + m
                return log_f + np.log(np.expm1(z * dt) / z / ratio)

            root = np.exp(brentq(excess, -200, np.log(300 / dt), xtol=1e-14, rtol=1e-15))
        f.insert(0, root)
        n.insert(0, n[0] * np.exp((root + m) * dt))
    return f, n


def catches_of(lowers, f, linf, k, m, recruits):
    """What a cohort yields under known F, by equations 1 and 2."""
    catches, n = [], recruits
    for rate, dt in zip(f, durations(lowers, linf, k), strict=False):
        catches.append(float(-rate / (rate + m) * np.expm1(-(rate + m) * dt) * n))
        n *= np.exp(-(rate + m) * dt)
    return [*catches, float(f[-1] / (f[-1] + m) * n)]


def curve(p, lengths):
    gap = np.asarray(lengths, float) - p[2]
    return np.where(gap > 0, p[0] * np.exp(-p[1] / np.where(gap > 0, gap, 1)), 0)


def _profile(lengths, f, gap):
    """The least Σ(F/Fc + ln Fc) with L0 `gap` under the first length, and its (a, b, L0)."""
    u = 1 / (lengths - lengths[0] + gap)
    v = (u - u[-1]) / (u[0] - u[-1])

    def tilt(slope):
        return np.sum(f * np.exp(slope * v) * (v - v.mean()))

    slope = brentq(tilt, -200, 200, xtol=1e-14, rtol=1e-15)
    level = np.log(np.mean(f * np.exp(slope * v)))
    b = slope / (u[0] - u[-1])
    a = np.exp(min(level + b * u[-1], 700))
    return np.sum(level - slope * v), (a, b, lengths[0] - gap)


def relative_fit(lengths, f):
    """The global optimum by a scan of L0, or None if it lies at either end or F falls."""
    lengths, f = np.asarray(lengths, float), np.asarray(f, float)
    grid = np.log(np.ptp(lengths)) + np.linspace(-10, 4, 57)
    best = int(np.argmin([_profile(lengths, f, np.exp(g))[0] for g in grid]))
    if best in (0, len(grid) - 1):
        return None

    def slope(g):
        p = _profile(lengths, f, np.exp(g))[1]
        return np.sum((f / curve(p, lengths) - 1) / (lengths - p[2]) ** 2)

    low, high = grid[best - 1], grid[best + 1]
    if slope(low) * slope(high) < 0:
        g = brentq(slope, low, high, xtol=1e-13)
    else:
        g = minimize_scalar(lambda g: _profile(lengths, f, np.exp(g))[0], bounds=(low, high)).x
    p = _profile(lengths, f, np.exp(g))[1]
    return p if p[1] > 0 and p[0] < 1e12 else None


def covariance(p, lengths, f, relative=True):
    """s² and the covariance matrix, from equations 38 and 39 in (a, b, L0)."""
    fc = curve(p, lengths)
    u = 1 / (np.asarray(lengths, float) - p[2])
    scale = fc if relative else np.ones(len(fc))
    jacobian = np.array([fc / p[0], -fc * u, -fc * p[1] * u * u]).T / scale[:, None]
    s2 = np.sum(((f - fc) / scale) ** 2) / (len(f) - 3)
    root = np.linalg.inv(np.linalg.qr(jacobian)[1])
    return s2, s2 * root @ root.T


def equal_fit(lengths, f, start):
    tight = {"xtol": 1e-15, "ftol": 1e-15, "gtol": 1e-15}
    return least_squares(lambda p: curve(p, lengths) - f, start, jac="3-point", **tight).x
