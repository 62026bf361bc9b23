"""saurida maturity, staged fish in any file, and the type of length."""

import pytest

from saurida_host.reading import SampleRequest, read_sample, stages

from .tallies import tally_fixture  # noqa: F401
from .test_maturity import opened, regression

LENGTHS, MATURE = opened(1, 200)
L50, L95, ERROR = regression(LENGTHS, MATURE)


def table(heading="mature", words=(["no"], ["yes"])):
    rows = [
        f"{x},{words[m][i % len(words[m])]}"
        for i, (x, m) in enumerate(zip(LENGTHS, MATURE.tolist(), strict=True))
    ]
    return "\n".join([f"length_cm,{heading}", *rows, "30.1,", "12.3,NA", "33.3,unknown"])


@pytest.mark.parametrize(
    ("heading", "words", "flags"),
    [
        ("mature", (["no", "N"], ["Yes", "y"]), []),
        ("Maturity", (["0"], ["1"]), []),
        ("madurez sexual", (["inmaduro"], ["maduro"]), []),
        ("mat", (["I"], ["M"]), []),
        ("TKG", (["I", "II"], ["III", "IV", "V"]), ["--mature", "III,IV,V"]),
        ("fish/gonad_stage", (["I", "II"], ["III", "IV", "V"]), ["--mature", "3+"]),
        ("stage", (["1", "2a"], ["2b", "3", "4"]), ["--mature", "2b-4"]),
        ("maturity", (["virgin"], ["ripe", "spent"]), ["--mature", "Ripe, spent"]),
        ("eggs seen", (["no"], ["yes"]), ["--maturity-column", "eggs seen"]),
    ],
)
def test_it_agrees_with_a_regression_however_the_stages_are_written(
    saurida, write, heading, words, flags
):
    found = saurida.json("maturity", write(table(heading, words)), *flags)
    expected = L50, L95, L50 - 1.645 * ERROR, L50 + 1.645 * ERROR, 200, MATURE.sum()
    names = "l50", "l95", "l50_low", "l50_high", "staged", "mature"
    assert [found[name] for name in names] == pytest.approx(expected, rel=1e-3)
    assert found["reading"]["fish"] == 203


@pytest.mark.parametrize(
    "words", [(["I", "II"], ["III"]), (["1"], ["2"]), (["immature"], ["spent"])]
)
def test_it_asks_which_stages_are_mature(saurida, write, words):
    refusal = saurida.refuses("maturity", write(table("stage", words)))
    assert ", ".join(words[0] + words[1]) in refusal and "--mature" in refusal


def test_it_says_what_is_lacking(saurida, write):
    assert "--maturity-column" in saurida.refuses("maturity", write(table("remark")))
    assert "stage smaller fish" in saurida.refuses(
        "maturity", write(table()), "--where", "length>29"
    )
    assert "only 0 of 200" in saurida.refuses("maturity", write(table()), "--mature", "VII")


def test_each_sex_has_its_own_fit(saurida, write):
    males = opened(2, 120, l50=20, l95=26)
    rows = [f"hembra,{x},{m:d}" for x, m in zip(LENGTHS, MATURE, strict=True)]
    rows += [f"macho,{x},{m:d}" for x, m in zip(*males, strict=True)]
    found = saurida.json("maturity", write("\n".join(["sexo,talla,maduro", *rows])))
    expected = L50, regression(*males)[0]
    assert [fit["l50"] for fit in found["sexes"].values()] == pytest.approx(expected, rel=1e-3)
    assert list(found["sexes"]) == ["females", "males"] and found["staged"] == 320


@pytest.mark.parametrize("header", ["lower,n,mature", "lower,immature,mature"])
def test_classes_go_by_their_midpoints(saurida, write, header):
    """The shares are symmetric about the class from 14 to 16."""
    mature = {10: 2, 12: 6, 14: 10, 16: 14, 18: 18}
    rows = [f"{x},{20 - m * ('imm' in header)},{m}" for x, m in mature.items()]
    found = saurida.json("maturity", write("\n".join([header, *rows])))
    assert (found["l50"], found["staged"], found["mature"]) == pytest.approx((15, 100, 50))


def test_a_stage_is_the_same_in_either_numerals():
    named = stages.classified(["IV", "2", "IIIb", "Stage 5", "I", "3a"], ["III+"])
    assert list(named.items()) == [
        ("I", False), ("2", False), ("3a", True), ("IIIb", True), ("IV", True), ("Stage 5", True),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("text", "length_type"),
    [
        ("fork_length_cm / 21.5 / 19.2", "FL"),
        ("LT (mm) / 215 / 192", "TL"),
        ("panjang baku / 21.5 / 19.2", "SL"),
        ("longitud horquilla,n / 20,3 / 22,4", "FL"),
        ("ความยาวเหยียด / 21.5 / 19.2", "TL"),
        ("length,length_type / 21.5,Fork length / 19.2,FL", "FL"),
        ("length,total_weight / 21.5,130 / 19.2,80", None),
        ("length,length_type / 21.5,TL / 19.2,FL", None),
    ],
)
def test_the_type_of_length_reaches_the_sample(write, text, length_type):
    path = write(text.replace(" / ", "\n"))
    assert read_sample(SampleRequest(str(path))).length_type == length_type


def test_files_of_different_types_of_length_are_not_pooled_in_silence(tally, tmp_path):
    (tmp_path / "a.csv").write_text("fork length\n21.5\n19.2\n")
    (tmp_path / "b.csv").write_text("total length\n23.5\n18.2\n")
    tally(tmp_path)
    assert "different types were pooled (FL, TL)" in tally.warnings


def test_a_verdict_uses_the_staged_fish_unasked_and_a_flag_overrules_them(saurida, write, tmp_path):
    flags = "--linf", 45, "--m-over-k", 1.5
    inputs = saurida.json("status", write(table()), *flags)["inputs"]
    assert (inputs["l50"], inputs["l95"]) == pytest.approx((L50, L95), rel=1e-3)
    assert "measured on 200 staged fish" in " ".join(inputs["assumed"])
    assert saurida.json("status", write(table()), *flags, "--maturity", 20)["inputs"]["l50"] == 20
    saurida("report", write(table()), *flags, "--bootstrap", 0, "-o", tmp_path / "report.html")
    assert "Maturity, from the staged fish" in (tmp_path / "report.html").read_text("utf-8")


def test_a_verdict_says_why_it_did_not_use_them(saurida, write):
    path = write(table("stage", (["I", "II"], ["III"])))
    found = saurida.json("status", path, "--linf", 45, "--m-over-k", 1.5)
    assert "--mature" in " ".join(found["warnings"])
