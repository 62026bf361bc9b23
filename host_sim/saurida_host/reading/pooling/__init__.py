"""From a group's tally to a Sample: one unit, one grid of classes, and warnings about the pooling.

`assemble` does it in that order, with `units`, `widths` and `grid`, `checks`, `slips`, `trips`,
`dating` and `staged`.
"""
