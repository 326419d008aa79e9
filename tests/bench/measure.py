"""Runs whole processes side by side, and reports what each took."""
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

# Ranks stay on this machine, each on one thread.
RANK_ENVIRONMENT = {
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_oob_tcp_if_include": "lo",
}

Command = list[str | Path]


@dataclass
class Run:
    seconds: float
    megabytes: float  # of 2^20 bytes, at the peak of the largest process
    log: str

    def figure(self, pattern: str) -> float:
        """The number that the pattern's group finds in the log."""
        found = re.search(pattern, self.log, re.MULTILINE)
        if not found:
            sys.exit(f"no {pattern!r} in:\n{self.log}")
        return float(found[1].replace(",", ""))

    def phase(self, name: str) -> float:
        return self.figure(rf"^{name} +([\d.]+) ")

    def answer(self) -> tuple[float, float]:
        return self.figure(r"^answer (\S+)"), self.figure(r"^answer \S+ (\S+)")


def on_ranks(count: int, command: Command) -> Command:
    variables = [f"{name}={value}" for name, value in RANK_ENVIRONMENT.items()]
    return ["env", *variables, "mpirun", "--oversubscribe", "-n", str(count), *command]


def run(command: Command) -> Run:
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        output.seek(0)
        log = output.read()
    if status:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{log}")
    return Run(seconds, usage.ru_maxrss / 1024, log)


def side_by_side(commands: list[Command], rounds: int) -> list[Run]:
    """The median run of each. They take turns, after a round that warms the caches."""
    turns = [[run(command) for command in commands] for _ in range(1 + rounds)]
    medians = []
    for runs in zip(*turns[1:]):
        median = statistics.median_low(each.seconds for each in runs)
        medians.append(next(each for each in runs if each.seconds == median))
    return medians


def require_same_answer(runs: list[Run]) -> None:
    """A time counts only beside the same accuracy."""
    for other in runs[1:]:
        for ours, theirs in zip(runs[0].answer(), other.answer()):
            if abs(ours - theirs) > 1e-6 * abs(theirs):
                sys.exit(f"the answers differ: {runs[0].answer()} and {other.answer()}")
