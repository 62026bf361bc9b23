"""The F curve and its statistics."""

from saurida.methods.fstats import statistics

from ..kit.digits import figure
from ..kit.pages import confirm_warnings, read
from ..kit.text import spread
from .solve import smoothing, solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session
_NAMES = "a", "b", "L0"


def f_curve(session: "Session") -> "Screen[None]":
    fitted = yield from smoothing(session, solve(session))
    if not fitted:
        return
    curve = fitted.curve
    if not curve:
        raise ValueError(fitted.reason)
    stats = statistics(curve)
    lines = []
    for name, value, se in zip(_NAMES, (curve.a, curve.b, curve.l0), stats.se):
        lines.append(spread(name + " " + figure(value), "se " + figure(se, 4, 6)))
    lines += ["F=a exp(-b/(L-L0))", "R2 " + figure(curve.r2), "s2 " + figure(curve.s2, 6, 9)]
    lines += ["F(Linf) " + figure(fitted.f_linf), "Z(Linf) " + figure(fitted.z_linf)]
    lines.append("Inflection " + figure(stats.inflection, 2))
    for name, t, p in zip(_NAMES, stats.t, stats.p):
        chance = "P<0.001" if p < 0.001 else "P %.3f" % p
        lines.append(spread("t(%s) %s" % (name, figure(t, 2, 5)), chance))
    for name, index in zip(_NAMES, stats.variability):
        lines.append("V.I.(%s) %s" % (name, figure(index)))
    for i, j in (0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2):
        lines.append("cov %s,%s %s" % (_NAMES[i], _NAMES[j], figure(curve.covariance[i][j], 6, 9)))
    lines += ["V(F) " + figure(curve.vf, 6, 9), "%d points" % curve.n]
    if (yield from confirm_warnings(session, fitted.messages)):
        yield from read(session, "\n".join(lines))
