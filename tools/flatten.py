"""Turn a script and the methods that it uses into statements for a micro:bit.

That board has no packages, no .mpy and no annotations, and keeps every name in its 9 KB heap.
So imports are inlined, unused definitions and annotations dropped, and names shortened.

    python -m tools.flatten SCRIPT
"""

import ast
import itertools
import re
import string
import sys
from collections.abc import Iterator
from pathlib import Path

METHODS = Path(__file__).parents[1] / "firmware/saurida/methods"


class _Strip(ast.NodeTransformer):
    """Drop what only a reader or a type checker needs."""

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else node

    def visit_If(self, node: ast.If) -> ast.AST | None:
        return None if ast.unparse(node.test) == "TYPE_CHECKING" else self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        return ast.Assign([node.target], node.value, lineno=0) if node.value else None

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self.generic_visit(node)

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        self.generic_visit(node)
        node.body = node.body or [ast.Pass()]
        return node


def _defines(node: ast.stmt) -> set[str]:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return {node.name}
    return set() if isinstance(node, ast.Expr) else _names(node, ast.Store)


def _names(node: ast.AST, context: type) -> set[str]:
    return {n.id for n in ast.walk(node) if isinstance(n, ast.Name) and type(n.ctx) is context}


def _rename(node: ast.AST, names: dict[str, str]) -> None:
    for child in ast.walk(node):
        if isinstance(child, ast.Name):
            child.id = names.get(child.id, child.id)
        elif isinstance(child, ast.arg):
            child.arg = names.get(child.arg, child.arg)
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        node.name = names.get(node.name, node.name)


def _shorten_locals(node: ast.stmt) -> None:
    """Every function reuses the same few one-letter names. Call them by position only."""
    for function in node.body if isinstance(node, ast.ClassDef) else [node]:
        if isinstance(function, ast.FunctionDef):
            arguments = {n.arg for n in ast.walk(function) if isinstance(n, ast.arg)}
            local = sorted(arguments | _names(function, ast.Store))
            name = function.name
            _rename(function, dict(zip(local, string.ascii_lowercase, strict=False)))
            function.name = name


def _inline(
    source: str, out: list[ast.stmt], modules: dict[str, dict[str, str]], fresh: Iterator[str]
) -> dict[str, str]:
    """Add a module's statements to `out`, after its imports'. Returns its names' new names."""
    names: dict[str, str] = {}
    body = []
    for node in _Strip().visit(ast.parse(source)).body:
        if isinstance(node, ast.ImportFrom) and node.module != "math":
            module = str(node.module).rpartition(".")[2]
            if module not in modules:
                text = (METHODS / f"{module}.py").read_text(encoding="utf-8")
                modules[module] = _inline(text, out, modules, fresh)
            names |= {alias.name: modules[module][alias.name] for alias in node.names}
        else:
            names |= {name: next(fresh) for name in sorted(_defines(node) - set(names))}
            body.append(node)
    for node in body:
        _shorten_locals(node)
        _rename(node, names)
    out += body
    return names


def _compact(node: ast.stmt) -> str:
    """Source without the spaces: the board holds the text while it parses it."""
    pieces = re.split(r"""('[^'\n]*'|"[^"\n]*")""", ast.unparse(node).replace("\n\n", "\n"))
    for i in range(0, len(pieces), 2):
        code = pieces[i].replace("    ", "\t")
        pieces[i] = re.sub(r" ?([-+*/%=<>,]+) ?", r"\1", code).replace("\t", " ")
    return "".join(pieces)


def flatten(script: str) -> list[str]:
    """The script's own statements, after each definition that they reach."""
    out: list[ast.stmt] = []
    pairs = map("".join, itertools.product(string.ascii_uppercase, repeat=2))
    _inline(script, out, {}, itertools.chain(string.ascii_uppercase, pairs))
    kept = {i for i, node in enumerate(out) if not _defines(node) or isinstance(node, ast.For)}
    while True:
        used = set().union(*(_names(out[i], ast.Load) for i in kept))
        more = {i for i, node in enumerate(out) if _defines(node) & used} - kept
        if not more:
            break
        kept |= more
    # Long functions first: parsing one takes far more heap than keeping it.
    functions = [_compact(out[i]) for i in sorted(kept) if isinstance(out[i], ast.FunctionDef)]
    rest = [_compact(out[i]) for i in sorted(kept)]
    early = [text for text in functions if not re.match(r".*=[A-Z]{1,2}\b", text)]
    return sorted(early, key=len, reverse=True) + [text for text in rest if text not in early]


if __name__ == "__main__":
    print("\n".join(flatten(Path(sys.argv[1]).read_text(encoding="utf-8"))))
