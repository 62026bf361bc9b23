"""Turn a script and the methods that it uses into statements for a micro:bit.

That board has no packages, no .mpy and no annotations, and keeps every name in its 9 KB heap.
So imports are inlined, unused definitions, annotations and error messages dropped, plain
records turned into tuples, and names shortened. An import inside a function is left as it is,
and fails if it is reached.

    python -m tools.flatten SCRIPT
"""

import ast
import itertools
import re
import string
import sys
from pathlib import Path

METHODS = Path(__file__).parents[1] / "firmware/saurida/methods"


class _Strip(ast.NodeTransformer):
    """Drop what the computation does not need."""

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else node

    def visit_If(self, node: ast.If) -> ast.AST | list[ast.stmt]:
        if ast.unparse(node.test) != "TYPE_CHECKING":
            if isinstance(node.body[0], ast.ImportFrom):  # it fails there, so no more is reached
                del node.body[1:]
            return self.generic_visit(node)
        # A record that is only named in annotations is still used here, so it must be known.
        return [each for each in node.body if isinstance(each, ast.ImportFrom) and each.level]

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        return ast.Assign([node.target], node.value, lineno=0) if node.value else None

    def visit_Raise(self, node: ast.Raise) -> ast.AST:
        """The messages would take a tenth of the heap. The error's class still tells."""
        if isinstance(node.exc, ast.Call) and ast.unparse(node.exc.func).endswith("Error"):
            node.exc = node.exc.func
        return node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self.generic_visit(node)

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        self.generic_visit(node)
        if [ast.unparse(base) for base in node.bases] == ["Refusal"]:
            node.bases = [ast.Name("ValueError", ast.Load())]
        node.body = node.body or [ast.Pass()]
        return node


def _fields(node: ast.stmt) -> list[str]:
    """The fields of a plain record: a class whose `__init__` only stores its arguments."""
    first = node.body[0] if isinstance(node, ast.ClassDef) else None
    if not (isinstance(first, ast.FunctionDef) and first.name == "__init__"):
        return []
    fields = [argument.arg for argument in first.args.args[1:]]
    stores = [f"self.{field} = {field}" for field in fields]
    return fields if [ast.unparse(line) for line in first.body] == stores else []


class _Tuples(ast.NodeTransformer):
    """Records become tuples, and their methods functions: a class costs hundreds of bytes.

    An attribute is known by its name alone, so no two classes of a program may share one.
    """

    def __init__(self) -> None:
        self.records: dict[str, list[str]] = {}
        self.places: dict[str, int] = {}
        self.methods: set[str] = set()

    def learn(self, node: ast.stmt) -> list[ast.stmt]:
        """The statements to put in this one's place."""
        if not (isinstance(node, ast.ClassDef) and (fields := _fields(node))):
            return [node]
        if shared := set(fields) & set(self.places):
            raise ValueError(f"two records have a field {shared.pop()}")
        self.records[node.name] = fields
        self.places |= {field: i for i, field in enumerate(fields)}
        for method in node.body[1:]:
            assert isinstance(method, ast.FunctionDef)
            self.methods.add(method.name)
            method.name = f"method_{method.name}"
        return node.body[1:]

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        if node.attr in self.places:
            return ast.Subscript(node.value, ast.Constant(self.places[node.attr]), node.ctx)
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        called = node.func
        if isinstance(called, ast.Attribute) and called.attr in self.methods:
            function = ast.Name(f"method_{called.attr}", ast.Load())
            return ast.Call(function, [called.value, *node.args], [])
        if not (isinstance(called, ast.Name) and called.id in self.records):
            return node
        if node.args and isinstance(node.args[0], ast.Starred):
            return node.args[0].value
        named = {keyword.arg: keyword.value for keyword in node.keywords}
        rest = [named[field] for field in self.records[called.id][len(node.args) :]]
        return ast.Tuple([*node.args, *rest], ast.Load())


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


class _Program:
    """The statements of a script and of the modules that it imports, in one namespace."""

    def __init__(self) -> None:
        self.statements: list[ast.stmt] = []
        self._modules: dict[Path, dict[str, str]] = {}
        self._methods: dict[str, str] = {}
        self._tuples = _Tuples()
        pairs = map("".join, itertools.product(string.ascii_uppercase, repeat=2))
        self._fresh = itertools.chain(string.ascii_uppercase, pairs)

    def inline(self, source: str, folder: Path = METHODS) -> dict[str, str]:
        """Add a module's statements, after its imports'. Returns its names' new names."""
        names: dict[str, str] = {}
        body = []
        for node in _Strip().visit(ast.parse(source)).body:
            if isinstance(node, ast.ImportFrom) and node.module != "math":
                theirs = self._module(_file_of(node, folder))
                names |= {x.name: theirs[x.name] for x in node.names if x.name in theirs}
            else:
                body += self._tuples.learn(node)
        for node in body:
            names |= {name: next(self._fresh) for name in sorted(_defines(node) - set(names))}
        self._methods |= {old: new for old, new in names.items() if old.startswith("method_")}
        for node in body:
            self._tuples.visit(node)
            _shorten_locals(node)
            _rename(node, self._methods | names)
        self.statements += body
        return names

    def _module(self, path: Path) -> dict[str, str]:
        if path not in self._modules:
            # The messages are dropped, so an error needs no more than its class.
            source = path.read_text(encoding="utf-8") if METHODS in path.parents else ""
            self._modules[path] = self.inline(source, path.parent)
        return self._modules[path]


def _file_of(node: ast.ImportFrom, folder: Path) -> Path:
    base = [folder, *folder.parents][node.level - 1] if node.level else METHODS.parents[1]
    return base.joinpath(*str(node.module).split(".")).with_suffix(".py")


def _compact(node: ast.stmt) -> str:
    """Source without the spaces: the board holds the text while it parses it."""
    pieces = re.split(r"""('[^'\n]*'|"[^"\n]*")""", ast.unparse(node).replace("\n\n", "\n"))
    for i in range(0, len(pieces), 2):
        code = pieces[i].replace("    ", "\t")
        pieces[i] = re.sub(r" ?([-+*/%=<>,]+) ?", r"\1", code).replace("\t", " ")
    return "".join(pieces)


def flatten(script: str) -> list[str]:
    """The script's own statements, after each definition that they reach."""
    program = _Program()
    program.inline(script)
    out = program.statements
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
