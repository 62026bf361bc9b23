"""Pauly 1980, equations 27 to 30: Z = M + q·effort."""

from saurida.messages import Message

from ._numbers import check
from ._regression.line import check_columns
from .errors import InputError
from .regression import line
from .result import Result

__all__ = ["Catchability", "ZOnEffort", "catchability", "z_on_effort"]


class ZOnEffort(Result):
    m: float
    m_low: float
    m_high: float
    q: float
    q_low: float
    q_high: float
    r: float
    p: float
    n: int


class Catchability(Result):
    q: float


def z_on_effort(efforts: list[float], zs: list[float]) -> ZOnEffort:
    """`m` and the catchability `q`, with 95 % intervals."""
    check_columns(0, effort=efforts, Z=zs)
    fit = line(efforts, zs)
    if fit.b <= 0:
        raise InputError(Message("mortality.z_flat_with_effort"))
    if fit.a <= 0:
        raise InputError(Message("mortality.no_positive_m"))
    result = ZOnEffort(
        m=fit.a, m_low=fit.a_low, m_high=fit.a_high,
        q=fit.b, q_low=fit.b_low, q_high=fit.b_high, r=fit.r, p=fit.p, n=fit.n,
    )  # fmt: skip
    if fit.p > 0.05:
        result.warn(Message("mortality.rise_not_significant"))
    return result


def catchability(z: float, m: float, effort: float) -> Catchability:
    """`q` from one Z and an independent M."""
    check("Z", z)
    check("M", m)
    check("effort", effort)
    if m > z:
        raise InputError(Message("mortality.m_above_mean_z", m=m, z=z))
    return Catchability(q=(z - m) / effort)
