"""The F curve and its statistics."""

from saurida.methods.fstats import statistics

from .digits import figure
from .text import spread
from .widgets import heed, read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.cohort import Table
    from saurida.methods.result import Result

    from .app import App
    from .widgets import Screen


def curve(
    app: "App", table: "Table", fitted: "Result", trace: "list[tuple[float, ...]]"
) -> "Screen[None]":
    fit = fitted.curve
    if not fit:
        raise ValueError(fitted.reason)
    stats = statistics(fit)
    names, values = ("a", "b", "L0"), (fit.a, fit.b, fit.l0)
    lines = [
        spread(names[i] + " " + figure(values[i]), "se " + figure(stats.se[i], 4, 6))
        for i in range(3)
    ]
    lines += ["F=a exp(-b/(L-L0))", "R2 " + figure(fit.r2), "s2 " + figure(fit.s2, 6, 9)]
    lines += ["F(Linf) " + figure(fitted.f_linf), "Z(Linf) " + figure(fitted.z_linf)]
    lines.append("Inflection " + figure(stats.inflection, 2))
    for i in range(3):
        lines.append(spread("t(%s) %s" % (names[i], figure(stats.t[i], 2, 5)), _p(stats.p[i])))
    lines += ["V.I.(%s) %s" % (names[i], figure(stats.variability[i])) for i in range(3)]
    for i, j in (0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2):
        lines.append("cov %s,%s %s" % (names[i], names[j], figure(fit.covariance[i][j], 6, 9)))
    lines += ["V(F) " + figure(fit.vf, 6, 9), "%d points" % fit.n]
    if (yield from heed(app, fitted.warnings)):
        yield from read(app, "\n".join(lines))


def _p(p: float) -> str:
    return "P<0.001" if p < 0.001 else "P %.3f" % p
