"""Times whole processes."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def once(command: Command) -> Timing:
    if "--out" in command:
        # Replacing the last run's outputs would time the disk, which the baselines do not touch.
        shutil.rmtree(command[command.index("--out") + 1], ignore_errors=True)
    os.sync()  # Nor should writing them back take a core from this run.
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=out, stderr=err).pid, 0)
        seconds = time.perf_counter() - start
        out.seek(0)
        err.seek(0)
        # Haigh's 1 is a design that fails, and as good a run as any.
        if os.waitstatus_to_exitcode(status) not in ((0, 1) if Path(command[0]).name == "haigh" else (0,)):
            sys.exit(f"{' '.join(map(str, command))} failed:\n{err.read()}")
        return Timing(seconds, usage.ru_maxrss / 1024, out.read())


def side_by_side(commands: Sequence[Command], repeats: int) -> list[Timing]:
    """The median time and the peak memory of each. They take turns, so that a busy minute falls on all alike."""
    rounds = [[once(command) for command in commands] for _ in range(repeats)]
    return [
        Timing(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs), runs[-1].output)
        for runs in zip(*rounds)
    ]
