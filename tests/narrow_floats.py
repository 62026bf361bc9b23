"""The methods on CPython, with every float operation rounded as a board rounds it.

`load(24)` is a Pico's single precision. `load(22)` is a micro:bit, which then drops two bits.
"""

import ast
import builtins
import functools
import math
import struct
import types
from pathlib import Path

import saurida.methods

SOURCE = Path(saurida.methods.__file__).parent
OPERATORS = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "truediv", ast.Pow: "pow"}


def narrow(value, bits=24):
    if isinstance(value, list | tuple):
        return type(value)(narrow(item, bits) for item in value)
    if not isinstance(value, float):
        return value
    try:
        (word,) = struct.unpack("I", struct.pack("f", value))
    except OverflowError:
        return math.copysign(math.inf, value)
    return struct.unpack("f", struct.pack("I", word >> 24 - bits << 24 - bits))[0]


class Rounding(ast.NodeTransformer):
    def visit_Constant(self, node):
        if isinstance(node.value, float):
            return ast.Call(ast.Name("_narrow", ast.Load()), [node], [])
        return node

    def visit_BinOp(self, node):
        self.generic_visit(node)
        if type(node.op) not in OPERATORS:
            return node
        name = ast.Name("_" + OPERATORS[type(node.op)], ast.Load())
        return ast.Call(name, [node.left, node.right], [])

    def visit_AugAssign(self, node):
        value = ast.parse(ast.unparse(node.target), mode="eval").body
        return ast.Assign([node.target], self.visit(ast.BinOp(value, node.op, node.value)))


@functools.cache
def load(bits=24):
    """A function from a module's name to that module. Pass its inputs through `narrow`."""
    import operator

    def arithmetic(operation):
        def rounded(a, b):
            if operation is operator.truediv or isinstance(a, float) or isinstance(b, float):
                a, b = (narrow(float(x)) for x in (a, b))
            return narrow(operation(a, b), bits)

        return rounded

    def function(original):
        def rounded(*args):
            try:
                result = narrow(original(*args), bits)
            except OverflowError:
                result = math.inf
            if math.isinf(result) and all(map(math.isfinite, args)):
                raise ValueError("math domain error")
            return result

        return rounded

    board_math = types.SimpleNamespace(pi=narrow(math.pi, bits), ceil=math.ceil)
    for name in ("exp", "log", "sqrt", "atan2", "sin"):
        setattr(board_math, name, function(getattr(math, name)))

    def import_(name, importer, _locals=None, names=(), level=0):
        if not level:
            return board_math if name == "math" else __import__(name, fromlist=names)
        return module(".".join([*importer["__name__"].split(".")[:-level], name]))

    scope = {f"_{name}": arithmetic(getattr(operator, name)) for name in OPERATORS.values()}
    scope |= {"_narrow": lambda value: narrow(value, bits), "__import__": import_}
    scope["sum"] = lambda values: functools.reduce(scope["_add"], values, 0)

    @functools.cache
    def module(name):
        path = SOURCE / f"{name.replace('.', '/')}.py"
        tree = Rounding().visit(ast.parse(path.read_text(encoding="utf-8")))
        loaded = types.ModuleType(name)
        loaded.__builtins__ = vars(builtins) | scope
        exec(compile(ast.fix_missing_locations(tree), path, "exec"), vars(loaded))
        return loaded

    return module
