"""A stock's status laid out as text, for the terminal and the report."""

from collections.abc import Callable

from saurida.methods._numbers import capped_chance

from ..messages import Message
from ..records import Record, figure
from .console import Cells, print_table
from .wording import for_command_line, say


def percent(share: float) -> str:
    """A share that is not quite nothing, or not quite all, is not shown as such."""
    return "<1%" if 0 < share < 0.005 else ">99%" if 0.995 <= share < 1 else f"{share:.0%}"


def chance(share: float) -> str:
    """No sample makes a verdict certain."""
    return percent(capped_chance(share))


def interval(record: Record) -> str:
    return f"{100 * record['spr_low']:.0f}-{max(record['spr_high'], 0.01):.0%}"


def length(record: Record, value: float) -> str:
    digits = f"{value:.3g}" if value < 100 else f"{value:.0f}"
    return f"{digits} {record['inputs']['unit'] or ''}".rstrip()


def inputs(record: Record) -> Cells:
    given = record["inputs"]
    m = f"{given['m_over_k']:.3g} K"
    l50, l95 = (length(record, given[name]) for name in ("l50", "l95"))
    mature = Message("label.both", one=l50, other=l95)
    rows: Cells = [
        [Message("label.rests_on"), Message("label.value"), Message("label.standard_error")],
        [
            Message("label.linf"),
            length(record, given["linf"]),
            percent(given["linf_error"]),
        ],
        [Message("label.k"), f"{given['k'] or 0:.3g}", ""],
        [
            Message("label.m"),
            m if given["m"] is None else f"{given['m']:.3g} = {m}",
            percent(given["m_error"]),
        ],
        [Message("label.maturity"), mature, percent(given["l50_error"])],
    ]
    return rows if given["k"] else rows[:2] + rows[3:]


def assumed(record: Record, word: Callable[[object], str] = say) -> str:
    phrases = "; ".join(map(word, record["inputs"]["assumed"]))
    return word(Message("label.assumed", phrases=phrases)) if phrases else ""


def estimates(record: Record) -> Cells:
    return [
        [Message("label.spr"), percent(record["spr"])],
        [Message("label.its_interval"), interval(record)],
        [Message("label.chance_under", limit=100 * record["limit"]), chance(record["p_too_heavy"])],
        [Message("label.f_over_m"), f"{record['f_over_m']:.2f}"],
        [Message("label.fitted_linf"), length(record, record["fitted_linf"])],
        [Message("label.sl50"), length(record, record["sl50"])],
        [Message("label.sl95"), length(record, record["sl95"])],
    ]


def gears(record: Record) -> Cells:
    """Each gear's lengths, and the answer that they alone would give. Empty for a single gear."""
    if len(record["gears"]) < 2:
        return []
    rows: Cells = [
        [
            Message("label.each_gear"),
            Message("label.kind"),
            Message("label.fish"),
            Message("label.mean_length"),
            "SPR",
            Message("label.interval"),
            Message("label.too_hard"),
        ]
    ]
    for gear in record["gears"]:
        fish = [gear["name"], gear["kind"] or "?", f"{gear['measured']:.0f}"]
        answer = [percent(gear["spr"]), interval(gear), chance(gear["p_too_heavy"])]
        rows.append([*fish, length(record, gear["mean_length"]), *answer])
    return rows


def indicators(record: Record) -> Cells:
    signs = record["indicators"]
    best, balanced = (length(record, signs[name]) for name in ("optimal_length", "length_at_f_m"))
    return [
        [Message("label.in_the_catch"), Message("label.found"), Message("label.aim")],
        [Message("label.mature"), percent(signs["mature"]), "100%"],
        [Message("label.optimal", length=best), percent(signs["optimal"]), "100%"],
        [
            Message("label.mega_spawners"),
            percent(signs["mega_spawners"]),
            Message("label.or_more", least="30%"),
        ],
        [
            Message("label.mean_against"),
            length(record, signs["mean_length"]),
            Message("label.or_more", least=balanced),
        ],
    ]


def print_verdict(record: Record) -> None:
    """On one line, for those who search or quote it."""
    print(say(record["lead"]), say(record["finding"]))


def print_status(record: Record) -> None:
    print_verdict(record)
    for sentence in filter(None, [record["settle"], record["advice"]]):
        print(for_command_line(sentence))
    print()
    for sentence in record["basis"]:
        print(for_command_line(sentence))
    for rows in filter(
        None, [gears(record), estimates(record), indicators(record), inputs(record)]
    ):
        print()
        print_table(rows)
    if assumed(record):
        print(assumed(record))
    print(say(Message("label.fair_sample")))


def summary_row(record: Record) -> dict[object, object]:
    return {
        Message("label.measured"): figure(record["measured"]),
        "SPR": percent(record["spr"]),
        Message("label.interval"): interval(record),
        Message("label.too_hard"): chance(record["p_too_heavy"]),
        "F/M": f"{record['f_over_m']:.2f}",
        Message("label.verdict"): record["headline"],
    }


def flat(record: Record) -> Record:
    """Its single figures, as one row of a table."""
    left_out = "name", "lead", "finding"  # the verdict has those two
    every = record | record["indicators"] | record["inputs"]
    return {k: v for k, v in every.items() if not isinstance(v, list | dict) and k not in left_out}
