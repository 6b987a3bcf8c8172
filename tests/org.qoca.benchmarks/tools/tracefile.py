"""Reads the solver trace format described in docs/traces.md."""
import re
from dataclasses import dataclass

TERM = re.compile(r"\s*([+-])?\s*((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)?\s*\*?\s*([A-Za-z_][\w.]*)?\s*")
RELATION = re.compile(r"(<=|>=|==|=|<|>)")


@dataclass
class Var:
    desired: float
    stay: float = 1.0
    edit: float = 1000.0
    sedentary: bool = False
    nonnegative: bool = False


@dataclass(frozen=True)
class Row:
    """sum(terms[v] * v) REL rhs, where REL is '=', '<' or '>' and includes equality."""
    terms: dict
    rel: str
    rhs: float


def parse_var(text):
    name, value, *options = text.split()
    var = Var(float(value))
    for option in options:
        key, _, weight = option.partition("=")
        setattr(var, key, float(weight) if weight else True)
    if var.sedentary:
        var.edit = var.stay
    return name, var


def parse_add(text):
    name, body = text.split(":", 1)
    left, rel, right = RELATION.split(body)
    terms, rhs = {}, 0.0
    for side, sign in ((left, 1), (right, -1)):
        for minus, number, var in TERM.findall(side):
            if not number and not var:
                continue
            value = sign * (-1 if minus == "-" else 1) * float(number or 1)
            if var:
                terms[var] = terms.get(var, 0.0) + value
            else:
                rhs -= value
    return name.strip(), Row(terms, rel[0], rhs)


def operations(lines):
    """Yields (line number, operation, rest of the line)."""
    for number, line in enumerate(lines, 1):
        words = line.split("#")[0].split(None, 1)
        if words:
            yield number, words[0], words[1].strip() if len(words) > 1 else ""


def pairs(text):
    words = text.split()
    return zip(words[::2], map(float, words[1::2]))
