"""A stock's status laid out as text, for the terminal and the report."""

from ..records import Record, figure
from .console import Rows, print_table
from .wording import for_command_line


def percent(share: float) -> str:
    """A share that is not quite nothing, or not quite all, is not shown as such."""
    return "<1%" if 0 < share < 0.005 else ">99%" if 0.995 <= share < 1 else f"{share:.0%}"


def chance(share: float) -> str:
    """No sample makes a verdict certain."""
    return percent(min(max(share, 0.01), 0.99))


def interval(record: Record) -> str:
    return f"{100 * record['spr_low']:.0f}-{max(record['spr_high'], 0.01):.0%}"


def length(record: Record, value: float) -> str:
    digits = f"{value:.3g}" if value < 100 else f"{value:.0f}"
    return f"{digits} {record['inputs']['unit'] or ''}".rstrip()


def inputs(record: Record) -> Rows:
    given = record["inputs"]
    m = f"{given['m_over_k']:.3g} K"
    mature = " and ".join(length(record, given[name]) for name in ("l50", "l95"))
    rows = [
        ["It rests on", "value", "standard error"],
        [
            "Length when fully grown, Linf",
            length(record, given["linf"]),
            percent(given["linf_error"]),
        ],
        ["Growth rate, K", f"{given['k'] or 0:.3g}", ""],
        [
            "Natural mortality, M",
            m if given["m"] is None else f"{given['m']:.3g} = {m}",
            percent(given["m_error"]),
        ],
        ["Half and 95% mature at", mature, percent(given["l50_error"])],
    ]
    return rows if given["k"] else rows[:2] + rows[3:]


def assumed(record: Record) -> str:
    phrases = record["inputs"]["assumed"]
    return f"Assumed: {'; '.join(map(str, phrases))}." if phrases else ""


def estimates(record: Record) -> Rows:
    return [
        ["Spawning potential ratio (SPR)", percent(record["spr"])],
        ["Its 90% interval", interval(record)],
        [f"Chance that it is under {record['limit']:.0%}", chance(record["p_too_heavy"])],
        ["Fishing over natural mortality, F/M", f"{record['f_over_m']:.2f}"],
        ["Linf, as the fish correct it", length(record, record["fitted_linf"])],
        ["Half are caught at (SL50)", length(record, record["sl50"])],
        ["95% are caught at (SL95)", length(record, record["sl95"])],
    ]


def gears(record: Record) -> Rows:
    """Each gear's lengths, and the answer that they alone would give. Empty for a single gear."""
    if len(record["gears"]) < 2:
        return []
    rows = [["Each gear alone", "kind", "fish", "mean length", "SPR", "90% interval", "too hard"]]
    for gear in record["gears"]:
        fish = [gear["name"], gear["kind"] or "?", f"{gear['measured']:.0f}"]
        answer = [percent(gear["spr"]), interval(gear), chance(gear["p_too_heavy"])]
        rows.append([*fish, length(record, gear["mean_length"]), *answer])
    return rows


def indicators(record: Record) -> Rows:
    signs = record["indicators"]
    best, balanced = (length(record, signs[name]) for name in ("optimal_length", "length_at_f_m"))
    return [
        ["In the catch", "found", "aim"],
        ["Mature fish", percent(signs["mature"]), "100%"],
        [f"Of optimal size, {best} +/-10%", percent(signs["optimal"]), "100%"],
        ["Mega-spawners, larger still", percent(signs["mega_spawners"]), "30% or more"],
        [
            "Mean length, against that at F = M",
            length(record, signs["mean_length"]),
            f"{balanced} or more",
        ],
    ]


def print_status(record: Record) -> None:
    # The verdict stays on one line, for those who search or quote it.
    for sentence in filter(None, [record["verdict"], record["settle"], record["advice"]]):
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
    print("It takes the trips to be a fair sample of the landings.")


def summary_row(record: Record) -> dict[str, str]:
    return {
        "measured": figure(record["measured"]),
        "SPR": percent(record["spr"]),
        "90% interval": interval(record),
        "too hard": chance(record["p_too_heavy"]),
        "F/M": f"{record['f_over_m']:.2f}",
        "verdict": record["headline"],
    }


def flat(record: Record) -> Record:
    """Its single figures, as one row of a table."""
    every = record | record["indicators"] | record["inputs"]
    return {k: v for k, v in every.items() if not isinstance(v, list | dict) and k != "name"}
