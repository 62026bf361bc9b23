"""Warnings and refusals about a species list."""

SENTENCES = {
    "extra_cells": "it has more cells than there are headings",
    "twice": "species %(species)s is listed twice",
    "in_row": "row %(row)d: %(cause)s",
    "not_utf8": "the handheld cannot read that file: save it as CSV UTF-8",
    "empty": "the list has no species",
    "not_read": "not read: the column(s) %(columns)s",
    "needs_code": "%(species)s needs a code that the keypad can type, 0 to 999999",
    "taken_as_cm": "lengths with no unit were taken as cm: add a column `unit` if they are mm",
    "not_latin": "the display has only plain Latin letters for the name of %(species)s",
    "no_headings": "a species list needs a row of headings, such as code,name,linf,k",
    "no_code": "it has no code",
    "bad_range": "the range is %(cell)s, not like 8-40",
    "mixed_units": "it mixes %(one)s and %(other)s: use one",
    "not_under": "%(low)s (%(a)s) must be under %(high)s (%(b)s)",
    "l95_alone": "l95 needs an l50",
    "bad_word": "%(name)s is %(cell)s, not %(one)s or %(other)s",
    "not_a_number": "%(name)s is %(cell)s, not a number",
    "bad_width": "width is %(cell)s, not 0.001 to 999 with 3 decimals at most",
    "thousands": "%(name)s is %(left)s,%(right)s: write %(left)s%(right)s or %(left)s.%(right)s",
    "two_lengths": (
        "l50 is %(left)s,%(right)s: write %(left)s.%(right)s, or put %(right)s in a column l95"
    ),
}
