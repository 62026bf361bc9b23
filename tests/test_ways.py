"""The handheld's ways to L∞, when a verdict lacks it."""

from saurida.storage import stocks
from saurida_host.sim.board import Simulator

from .conftest import ROOT

GOATFISH = "3#143#271#318#416#488#614#613#493#278#93#73#7#2#2#0#1#1#"
TO_THE_MENU = "#20261221#1#5##1#1#D26#" + GOATFISH + "D"


def shown(board, keys):
    board.press(keys)
    return " ".join(" ".join(board.chip.lines()[:3]).split())


def test_the_ways_are_in_the_order_of_their_worth(root):
    board = Simulator(root)
    assert (
        shown(board, TO_THE_MENU + "*") == "Status needs Linf >5 Maturity here 4 From all samples"
    )
    assert shown(board, "BBB").endswith("2 By name (preset) >1 Type it")


def test_a_local_maturity_gives_the_verdict_that_it_gives_ashore(root, saurida):
    flags = "--maturity", 13, "--maturity-source", "measured"
    ashore = saurida.json("status", ROOT / "examples/goatfish.csv", *flags, "--trip-column", "none")
    board = Simulator(root)
    assert "chance it is fished too hard" in shown(board, TO_THE_MENU + "*513#")
    assert shown(board, "#3").startswith(f"Linf {ashore['inputs']['linf']:.3f}"[:9])
    assert abs(ashore["inputs"]["linf"] - 13 / 0.6) < 1e-9


def test_an_linf_from_the_sample_is_marked_and_never_gives_a_firm_verdict(root, saurida, write):
    board = Simulator(root)
    asked = shown(board, TO_THE_MENU + "821#") + shown(board, "B") + shown(board, "B")
    assert "hides overfishing" in asked + shown(board, "B")
    board.press("#")
    assert stocks.load(root, 5, 0)["linf_source"] == "sample"
    known = "code,linf,m_over_k,l50,linf_error,m_error,l50_error,linf_source\n"
    known += "5,26,1.5,19,0.02,0.1,0.02,"
    command = "status", ROOT / "examples/goatfish.csv", "--gear", "trawl", "--constants"
    sure, marked = (saurida.json(*command, write(known + x)) for x in ("measured", "sample"))
    assert (sure["too_heavy"], marked["too_heavy"]) == (True, None)
    assert any("hides overfishing" in warning for warning in marked["warnings"])
