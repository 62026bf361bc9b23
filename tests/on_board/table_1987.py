"""Prints what the runtime makes of Sommani 1987's Table 1, and of the 1988 paper's input."""

from saurida.methods.cohort import back_calculate

lowers = list(range(10, 32, 2))
catches = [237, 955, 1274, 1208, 813, 682, 457, 274, 129, 48, 20]
table = back_calculate(lowers, catches, 37.07, 0.1179, 0.1179, 0.5)
print([table.f, table.n])
table = back_calculate(lowers, catches, 31, 0.1179, 0.1179, 0.5)
print([table.f, table.n])
catches[2] = 1247
table = back_calculate(lowers, catches, 39.9582, 0.102, 0.102, 0.5)
print([table.f, table.n])
