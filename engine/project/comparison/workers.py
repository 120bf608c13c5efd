"""Searches the families side by side, in processes of their own.

They are spawned, as they must be on Windows, and are sent only raw data. Giving up ends them at
once, even while they compile the solver.
"""

import gc
import multiprocessing
import signal
import traceback
from collections.abc import Callable, Sequence
from multiprocessing.connection import Connection, wait
from typing import Any

from engine.base.interruption import checkpoint
from engine.inputs.draft import Draft
from engine.inputs.errors import refusal
from engine.project.comparison.brief import Brief
from engine.project.comparison.candidates import families
from engine.project.comparison.search import Offer, best_of
from resources.translations import Text

MOST_WORKERS = 32  # Windows waits on at most 63 handles
_LOST = Text(
    "計算中のプロセスが途中で終了しました。メモリの空きを確認して，もう一度実行してください。",
    "A process ended in the middle of its work. Check the free memory, and run it again.",
)


def _serve(pipe: Connection, project: Draft, index: int) -> None:
    """Answers each family's number with counts of its settled candidates, and then its offer."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends it
    try:
        found = families(Brief(project, index))
        gc.freeze()  # or every collection would walk through all of numba
        while True:
            pipe.send(best_of(found[pipe.recv()], pipe.send))
    except (EOFError, ConnectionError):  # the parent has gone
        return
    except Exception:
        pipe.send(traceback.format_exc())


def search_in_processes(
    brief: Brief, numbers: Sequence[int], workers: int, progress: Callable[[int, int | None], None]
) -> dict[int, Offer]:
    """`progress` is told a family's number and its settled candidates, or None once it is done."""
    context, waiting = multiprocessing.get_context("spawn"), list(numbers)
    processes, pipes, busy, offers = [], [], dict[Any, int](), {}
    try:
        for _ in range(workers):
            checkpoint()
            ours, theirs = context.Pipe()
            pipes.append(ours)
            process = context.Process(
                target=_serve, args=(theirs, brief.project, brief.index), daemon=True
            )
            process.start()
            processes.append(process)
            theirs.close()
            busy[ours] = waiting.pop(0)
            ours.send(busy[ours])
        while busy:
            checkpoint()
            ready: list[Any] = wait(list(busy), 0.05)
            for pipe in ready:
                if isinstance(answer := pipe.recv(), int):
                    progress(busy[pipe], answer)
                    continue
                if isinstance(answer, str):
                    raise RuntimeError(answer)
                offers[busy[pipe]] = answer
                progress(busy.pop(pipe), None)
                if waiting:
                    busy[pipe] = waiting.pop(0)
                    pipe.send(busy[pipe])
    except (EOFError, ConnectionError):
        raise refusal(_LOST) from None
    finally:
        for process in processes:
            process.terminate()
        for process in processes:
            process.join()
        for pipe in pipes:
            pipe.close()
    return offers
