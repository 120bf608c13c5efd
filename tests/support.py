"""Members to start from, and ways to read results."""

import csv
import io
import math
import re
from functools import cache
from pathlib import Path

from pypdf import PdfReader

import resources
from engine.api import calculate
from engine.batch.run import ROW_KINDS, calculate_row
from engine.files.examples import english_names, example_member, renamed
from engine.files.project_file import load_project, read_draft
from engine.inputs.parsing import parse_draft
from engine.members.common.findings import LEFT_OUT
from engine.project.kinds import KINDS
from engine.project.links import laid_over, supplied
from engine.project.project import calculate_project, with_monte_carlo
from engine.sheet.check import Check
from engine.sheet.expression import quantities_in
from engine.sheet.record import Note

ROOT = Path(__file__).resolve().parents[1]
CASES = ROOT / "tests" / "reference" / "cases"


def changed(draft, changes):
    """Nested dictionaries are merged; anything else is replaced."""
    merged = dict(draft)
    for key, value in changes.items():
        nested = isinstance(value, dict) and isinstance(draft.get(key), dict)
        merged[key] = changed(draft[key], value) if nested else value
    return merged


def member(key, **changes):
    kind = next(kind for kind in KINDS if kind.key == key)
    start = example_member(kind, "en")
    draft = changed(laid_over(start, supplied({kind.field: [start]}, kind, 0)), changes)
    return parse_draft(kind.model, draft)


def result(key, **changes):
    return calculate(member(key, **changes))


def check(outcome, key):
    return next(each for each in outcome.checks if each.key == key)


def published(name):
    with (resources.FOLDER / "published" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def calculated(kind, row):
    return dict(
        zip(ROW_KINDS[kind].RESULTS, calculate_row(ROW_KINDS[kind], row).values, strict=True)
    )


def assert_printed(kind, row, tolerance, columns=None):
    ours = calculated(kind, row)
    compared = [name for name in columns or ours if row.get(f"printed_{name}")]
    assert compared
    for name in compared:
        assert abs(ours[name] / float(row[f"printed_{name}"]) - 1) <= tolerance, name


def mean_and_cov(kind, rows, column, test="test_kN"):
    ratios = [float(row[test]) / calculated(kind, row)[column] for row in rows]
    mean = sum(ratios) / len(ratios)
    return mean, math.sqrt(sum((r - mean) ** 2 for r in ratios) / len(ratios)) / mean


@cache
def pdf_text(pdf):
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)


def pdf_equations(pdf):
    """Every equation on the pages, as the text that copying it gives."""
    streams = b"".join(page.get_contents().get_data() for page in PdfReader(io.BytesIO(pdf)).pages)
    found = re.findall(rb"/ActualText <FEFF([0-9a-f]+)>", streams)
    return [bytes.fromhex(text.decode()).decode("utf-16-be") for text in found]


_FUNCTIONS = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "pi": math.pi,
    "min": min,
    "max": max,
    "abs": abs,
    "exp": math.exp,
    "ln": math.log,
    **{name: getattr(math, name) for name in ("sin", "cos", "tan")},
}


def read_back(text):
    """The value of printed arithmetic, by Python's parser and none of the engine's code."""
    lower = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: f"**({power[0].translate(lower)})", text)
    signs = {"×": "*", "−": "-", "^": "**", "√": "sqrt", "∛": "cbrt", "π": "pi", "°": "*pi/180"}
    return eval(text.translate(str.maketrans(signs)), {"__builtins__": {}}, _FUNCTIONS)


def assert_substitutions_hold(equations):
    """Returns how many had a substitution to evaluate."""
    count = 0
    for equation in equations:
        *working, last = equation.split(" = ")
        # A formula that stands on an earlier page is not repeated before its numbers.
        bare = len(working) == 2 and not re.search(
            r"[^\W\d]", re.sub("|".join(_FUNCTIONS) + "|[π⁰¹²³⁴⁵⁶⁷⁸⁹]", "", working[1])
        )
        if len(working) < 3 and not bare:
            continue
        mantissa, power = re.match(r"(−?[\d.]+)(×10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)?", last).groups("")
        printed, scale = read_back(mantissa + power), read_back("1" + power)
        half_unit = 0.5 * scale * 10.0 ** -len(mantissa.partition(".")[2])
        # A result printed with few digits claims to be exact.
        slack = min(half_unit, 5.1e-4 * abs(printed)) * (1 + 1e-6) + 1e-9 * (printed == 0)
        assert abs(read_back(working[-1]) - printed) <= slack, equation
        count += 1
    return count


def assert_accounted(outcome):
    """Nothing required is forgotten, and the sheet prints exactly what was judged."""
    assert not [item.key for item in outcome.unchecked if LEFT_OUT.en in item.reason.en]
    blocks = list(outcome.sheet.blocks())
    printed = [block for block in blocks if isinstance(block, Check)]
    assert sorted(map(id, printed)) == sorted(map(id, outcome.checks))
    assert len({(each.key, each.case) for each in printed}) == len(printed)
    assert {block.text for block in blocks if isinstance(block, Note)} <= set(outcome.notes)


def unchecked(outcome):
    return {item.key: item.reason.en for item in outcome.unchecked}


def overwritten(**entries):
    """A member's `standard`. Write each dot of a key as two underscores."""
    return {"entries": [{"key": k.replace("__", "."), "values": v} for k, v in entries.items()]}


def fault(name):
    """The result of each member of a design that an earlier release got wrong."""
    project = with_monte_carlo(load_project(ROOT / "tests" / "faults" / "designs" / f"{name}.kiso"))
    return [outcome for _, outcome in calculate_project(project)]


def faulty_member(name, **changes):
    """The only member of such a design, with changes."""
    draft = read_draft(ROOT / "tests" / "faults" / "designs" / f"{name}.kiso")
    [kind] = [each for each in KINDS if draft.get(each.field)]
    return parse_draft(kind.model, changed(draft[kind.field][0], changes))


def working(quantity):
    """The value of every symbol that a quantity rests on."""
    found = {}
    for part in quantities_in(quantity.definition) if quantity.definition else ():
        found |= working(part)
    return found | {quantity.symbol: quantity.value}


def every_member(language="ja"):
    """A small project with every kind of member, link and analysis."""
    draft = read_draft(Path(__file__).with_name("every_member.kiso"))
    names = {"SC杭 φ800": "SC 800"}
    return renamed(draft, english_names() | names) if language == "en" else draft
