"""How a warning names its remedy, in the words of whichever front end shows it."""

__all__ = ["UNNAMED", "Remedies", "pointing"]


class Remedies:
    """Where a user sets each input: a flag, a menu item, or "" if they cannot.

    `others` stands for each of the stock's values that is not named. The handheld's is
    `Remedies("Stock values")`, and the command line's `Remedies(linf="--linf", ...)`.
    """

    def __init__(
        self,
        others: str = "",
        *,
        linf: str = "",
        k: str = "",
        m: str = "",
        maturity: str = "",
        linf_error: str = "",
        plus_group: str = "",
        terminal_f: str = "",
        m_error: str = "",
        measured: str = "",
        curve: str = "",
    ) -> None:
        self.linf = linf or others
        self.k = k or others
        self.m = m or others
        self.maturity = maturity or others
        self.linf_error = linf_error or others
        self.plus_group = plus_group or others
        self.terminal_f = terminal_f or others
        # These are no values of a stock on the handheld.
        self.m_error = m_error
        self.measured = measured
        self.curve = curve  # how to change the F curve's fit


UNNAMED = Remedies()


def pointing(text: str, *places: str) -> str:
    """The text, then in brackets each different place that there is to put it right."""
    named = [place for i, place in enumerate(places) if place and place not in places[:i]]
    return "%s (%s)" % (text, "; ".join(named)) if named else text


def with_remedy(sentence: str, *places: str) -> str:
    """As `pointing`, but a full stop stays at the end."""
    stop = "." if sentence[-1:] == "." else ""
    return pointing(sentence[: len(sentence) - len(stop)], *places) + stop
