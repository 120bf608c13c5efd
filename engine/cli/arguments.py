"""Reads the command line and runs the command. The engine is imported only once it is needed."""

import argparse
import os
import sys
import traceback
from collections.abc import Callable, Sequence
from pathlib import Path

from engine.base.numerals import read_number
from engine.base.version import VERSION
from engine.cli.console import BROKEN, REFUSED, console_language, prepare_streams
from engine.inputs.errors import InputError
from resources.translations import LANGUAGES
from resources.translations.startup import NO_VERDICT

COMMANDS = ("example", "run", "report", "summary", "compare", "batch", "read", "validate")
EXAMPLE_NAMES = ("pile", "pile-cap", "caisson-slab", "columnar", "pier", "bridge", "redundancy")
BATCH_KINDS = (
    "pile-section",
    "pile-shear",
    "pile-cap",
    "punching",
    "deep-beam",
    "caisson-slab",
    "liquefaction",
    "footing",
    "rc-circle",
    "steel-pile",
)


def _seconds(text: str) -> float:
    value = read_number(text)
    if value is None or value <= 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")
    return value


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="kisocalc",
        usage="kisocalc [PROJECT]\n       kisocalc COMMAND ...",
        description="Foundation design. With no command, it opens the window.",
        epilog="Exit status: 0 all checks OK, 1 any NG or unsolved, 2 input refused, "
        "3 an unexpected error.",
    )
    parser.add_argument("--version", action="version", version=f"KisoCalc {VERSION}")
    commands = parser.add_subparsers(
        dest="command", required=True, metavar="COMMAND", prog="kisocalc"
    )

    def output(command: argparse.ArgumentParser, name: str) -> None:
        command.add_argument("-o", "--output", type=Path, required=True, metavar=name)

    example = commands.add_parser("example", help="write an example project")
    example.add_argument("name", choices=EXAMPLE_NAMES)
    output(example, "FILE")
    run = commands.add_parser("run", help="calculate a project")
    run.add_argument("project", type=Path)
    run.add_argument("--json", action="store_true", help="print all results as JSON")
    run.add_argument(
        "--strict",
        action="store_true",
        help="also exit 1 while a required check is left open, or any check is out of range",
    )
    report = commands.add_parser("report", help="write the calculation sheets")
    report.add_argument("project", type=Path)
    output(report, "OUT.pdf")
    report.add_argument("--lang", choices=LANGUAGES, default="ja")
    report.add_argument(
        "--detail", action="store_true", help="work every case, and add the formulas for comparison"
    )
    report.add_argument(
        "--no-attachment", action="store_true", help="leave the project file out of the PDF"
    )
    summary = commands.add_parser("summary", help="write the design summary as a workbook")
    summary.add_argument("project", type=Path)
    output(summary, "OUT.xlsx")
    summary.add_argument("--lang", choices=LANGUAGES, default="ja")
    compare = commands.add_parser(
        "compare", help="find the best design of each pile type and diameter"
    )
    compare.add_argument("project", type=Path)
    compare.add_argument("--foundation", metavar="NAME", help="needed if the project has several")
    compare.add_argument("--json", action="store_true", help="print the table as JSON")
    compare.add_argument("--apply", type=int, metavar="N", help="put design N into the output")
    compare.add_argument(
        "-o", "--output", type=Path, metavar="OUT.kiso", help="write the project with the table"
    )
    batch = commands.add_parser("batch", help="calculate a table, one member a row")
    batch.add_argument("kind", choices=BATCH_KINDS)
    source = batch.add_mutually_exclusive_group(required=True)
    source.add_argument("table", type=Path, metavar="IN", nargs="?", help="a CSV or xlsx file")
    source.add_argument(
        "--template",
        dest="template_language",
        nargs="?",
        const="en",
        choices=LANGUAGES,
        help="write an empty table instead, with English keys or Japanese names",
    )
    output(batch, "OUT")
    read = commands.add_parser("read", help="print what is understood of a boring log or a motion")
    read.add_argument("file", type=Path)
    read.add_argument("--unit", choices=("gal", "m/s2", "g"), help="of a motion that states none")
    read.add_argument(
        "--dt", type=_seconds, help="the time step of a motion that states none, in s"
    )
    commands.add_parser("validate", help="recalculate every published table")
    return parser


def _output_last(arguments: Sequence[str]) -> list[str]:
    """Before Python 3.12, argparse loses an optional positional that follows `-o OUT`."""
    at = next(
        (i for i, argument in enumerate(arguments[:-1]) if argument in ("-o", "--output")), None
    )
    return (
        list(arguments)
        if at is None
        else [*arguments[:at], *arguments[at + 2 :], *arguments[at : at + 2]]
    )


def _carry_out(options: argparse.Namespace) -> int:
    from engine.cli import commands

    match options.command:
        case "example":
            return commands.example(options.name, options.output)
        case "run":
            return commands.run(options.project, as_json=options.json, strict=options.strict)
        case "report":
            return commands.report(
                options.project,
                options.output,
                options.lang,
                detail=options.detail,
                attachment=not options.no_attachment,
            )
        case "summary":
            return commands.summary(options.project, options.output, options.lang)
        case "compare":
            from engine.cli.compare import compare_piles

            return compare_piles(
                options.project,
                options.foundation,
                options.apply,
                options.output,
                as_json=options.json,
            )
        case "batch":
            return commands.batch(
                options.kind, options.table, options.output, options.template_language
            )
        case "read":
            return commands.read(options.file, options.unit, options.dt)
        case "validate":
            return commands.validate()
    raise NotImplementedError(options.command)


def names_a_file(argument: str) -> bool:
    """A mistyped command is no file, and gets the list of commands."""
    if argument in COMMANDS or argument.startswith("-"):
        return False
    return bool(Path(argument).suffix) or os.path.exists(argument)  # noqa: PTH110 (never raises)


def main(arguments: Sequence[str], open_window: Callable[[Path | None], int]) -> int:
    prepare_streams()
    if not arguments:
        return open_window(None)
    if len(arguments) == 1 and names_a_file(arguments[0]):
        return open_window(Path(arguments[0]))
    options = _parser().parse_args(_output_last(arguments))
    try:
        status = _carry_out(options)
        sys.stdout.flush()
    except InputError as error:
        print(error.message(console_language()), file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except Exception:  # Python's own status would be 1, which reads as NG
        traceback.print_exc()
        print(NO_VERDICT(console_language()), file=sys.stderr)
        return BROKEN
    return status
