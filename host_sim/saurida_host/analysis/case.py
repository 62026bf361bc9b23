"""What every analysis starts from: a sample, and what is known of its stock."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import reduce

from saurida import messages
from saurida.methods.stock import Stock
from saurida.methods.values import QUANTITIES, Values, resolve

from ..messages import Message, Refusal
from ..reading import Sample
from ..records import Record


@dataclass(frozen=True)
class StatusRequest:
    gear: str | None = None  # the kind, of any gear whose name in the file does not tell
    shares: dict[str, float] = field(default_factory=dict)  # of the landings, by gear
    plain: bool = False


@dataclass(frozen=True)
class Case:
    """`sources` are in the order of their precedence, which begins with the flags."""

    sample: Sample
    sources: list[Values]
    measured: int | None = None  # fish, if that is known
    warnings: list[messages.Message] = field(default_factory=list)
    assumed: list[Message | str] = field(default_factory=list)  # beside the values' origins
    growth: Record | None = None  # the curve through the dated samples, if one was sought
    why_unknown: list[Message | str] = field(default_factory=list)  # why sources gave nothing
    abundance: list[Record] | None = None  # on each date, if growth was fitted
    unweighted: Sample | None = None  # as it was read, if `sample` weights its dates by abundance
    status: StatusRequest = field(default_factory=StatusRequest)

    all_years: Sample | None = None  # of its stock, if this is the last of them or has them all
    name: str | None = None  # of its species, as the user or a species list gave it
    length_type: str | None = None  # of the sample, where that is known

    @property
    def values(self) -> Values:
        return resolve(self.sources, self.sample.unit)

    def as_read(self) -> "Case":
        return replace(self, sample=self.unweighted or self.sample, unweighted=None)

    def stock(self, needs_k: bool = True) -> Stock:
        values = self.values
        stock = Stock.of(values)
        why = reduce(_both, self.why_unknown) if self.why_unknown else None
        has_linf = bool(stock.linf) or values.get("linf") is not None
        if needs_k and not (has_linf and stock.k is not None):
            missing = ("linf",) * (not has_linf) + ("k",) * (stock.k is None)
            names = " and ".join(QUANTITIES[name].label for name in missing)
            key = "case.needs_because" if why else "case.needs"
            raise Refusal(Message(key, about=missing, names=names, why=why))
        if not has_linf:
            key = "case.needs_linf_because" if why else "case.needs_linf"
            raise Refusal(Message(key, about=("l50", "species", "max_length", "linf"), why=why))
        self.sample.check_linf(stock.linf)
        return stock

    def assumptions(self) -> list[object]:
        values = self.values
        taken: dict[object, list[str]] = {}
        for quantity in QUANTITIES.values():
            value = values.known.get(quantity.name)
            if value and value.origin and value.number is not None and quantity.use != "tally":
                taken.setdefault(value.origin, []).append(QUANTITIES[quantity.subject].label)
        assumed: list[object] = [
            origin
            if isinstance(origin, messages.Message)
            else Message("case.from_list", names=", ".join(dict.fromkeys(names)), file=origin)
            for origin, names in taken.items()
        ]
        assumed += self.assumed
        if self.unweighted:
            assumed.append(Message("case.dates_weighted"))
        if values.get("temperature") is not None and values.get("m") is None:
            # Pauly's M is the one figure that depends on the units.
            assumed += [] if values.units.length else [Message("case.in_cm", about=("unit",))]
            assumed += [] if values.units.per else [Message("case.per_year", about=("per",))]
        return assumed

    def annotate(self, record: Record) -> Record:
        own: Record = {"growth": self.growth} if self.growth else {}
        own["warnings"] = list(dict.fromkeys(self.warnings + record["warnings"]))
        apart = "gears" in record and not self.status.plain
        found = self.sample.annotate(record | own)
        return found | {"warnings": of_a_status(found["warnings"])} if apart else found


def _both(first: Message | str, second: Message | str) -> Message:
    return Message("case.two_causes", first=first, second=second)


def of_a_status(warnings: Iterable[messages.Message]) -> list[messages.Message]:
    """The reader warns of gears that it pooled, but a status keeps them apart."""
    return [each for each in warnings if each.key != "reading.gears_pooled"]
