#!/usr/bin/python3
"""Prints the tables of docs/performance.md and docs/parallel.md. Run it on an idle machine.

  peer       the four studies beside DOLFINx, and beside the limit that memory sets
  solvers    the multigrid beside hypre's
  loads      the quench with sources and radiation, beside the plain one
  growth     half a million nodes beside five million
  ranks      the block on one PETSc rank and on several
"""
import argparse
import os
import subprocess
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy

from measure import Command, on_ranks, require_same_answer, run, side_by_side

HERE = Path(__file__).resolve().parent
PEER: Command = ["/usr/bin/python3", "-B", HERE / "dolfinx_peer.py"]
STEADY = ["sink", "block", "plate"]
NODES = r"([\d,]+) nodes"

# name: geometry, dimension, Gmsh's parameters
MESHES: dict[str, tuple[str, int, dict[str, float]]] = {
    "sink": ("sink", 3, {}),
    "block": ("block", 3, {}),
    "plate": ("plate", 2, {}),
    "quench": ("sink", 3, {"order": 1, "size": 0.0014}),
    "large_sink": ("sink", 3, {"size": 0.0007}),
    "small_block": ("block", 3, {"cells": 79}),
    "large_block": ("block", 3, {"cells": 170}),
    "small_plate": ("plate", 2, {"size": 0.00286}),
    "large_plate": ("plate", 2, {"size": 0.0009}),
}


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(*titles: str) -> None:
    print()
    row(*titles)
    print("|---" * len(titles) + "|")


def read_bandwidth() -> float:
    """Bytes per second, as the BLAS reads two arrays far larger than any cache on every core."""
    x, y = numpy.ones(10**8), numpy.ones(10**8)
    best = float("inf")
    for _ in range(10):
        start = time.perf_counter()
        x.dot(y)
        best = min(best, time.perf_counter() - start)
    return float(x.nbytes + y.nbytes) / best


def least_traffic(mesh: Path, rows: float, entries: float, iterations: float, smoothed: bool) -> float:
    """Bytes that the method must move on its finest level, if no cache holds any of them.

    The mesh is read and stored, and the matrix written once, at 12 bytes an entry. An iteration
    passes over a dozen vectors and over half the matrix: once in double precision, and twice in
    single if it smooths."""
    iteration = 12 * 8 * rows + entries / 2 * (12 + (2 * 8 if smoothed else 0))
    return 2 * mesh.stat().st_size + 12 * entries + iterations * iteration


class Benchmark:
    def __init__(self, program: Path, folder: Path, rounds: int) -> None:
        self.program, self.folder, self.rounds = program, folder, rounds
        self.cores = len(os.sched_getaffinity(0))

    def mesh(self, name: str) -> Path:
        path = self.folder / f"{name}.msh"
        if not path.exists():
            geometry, dimension, parameters = MESHES[name]
            partial = path.with_suffix(".partial.msh")
            command: Command = ["gmsh", "-v", "2", "-bin", f"-{dimension}", "-o", partial]
            for parameter, value in parameters.items():
                command += ["-setnumber", parameter, str(value)]
            subprocess.run([*command, HERE / "geometry" / f"{geometry}.geo"], check=True)
            partial.rename(path)
        return path

    def study(self, name: str, mesh: str = "", method: str = "AUTO", threads: int = 0) -> Command:
        options = ["--timings", *(["--threads", str(threads)] if threads else [])]
        return [self.program, *options, HERE / "study.lua", name, self.mesh(mesh or name), method]

    def peer(self) -> None:
        with ProcessPoolExecutor(1) as apart:  # a child's peak memory starts from its parent's
            bandwidth = apart.submit(read_bandwidth).result()
        print(f"\n{self.cores} cores read memory at {bandwidth / 1e9:.0f} GB/s")
        heading("Study", "Nodes", "luaster", "DOLFINx", "Ratio", "luaster's memory", "DOLFINx's",
                "Iterations", "Traffic", "Limit", "Time / limit")
        for name in [*STEADY, "quench"]:
            mesh = self.mesh(name)
            run([*PEER, "convert", name, mesh])
            commands = [self.study(name), on_ranks(self.cores, [*PEER, "solve", name, mesh])]
            ours, theirs = side_by_side(commands, self.rounds)
            require_same_answer([ours, theirs])
            nodes, iterations = ours.figure(NODES), ours.figure(r"(\d+) iterations")
            traffic = least_traffic(mesh, nodes, theirs.figure(r"^entries (\d+)"), iterations,
                                    "multigrid" in ours.log)
            row(name, f"{nodes:,.0f}", f"{ours.seconds:.2f} s", f"{theirs.seconds:.2f} s",
                f"{theirs.seconds / ours.seconds:.1f}", f"{ours.megabytes:.0f} MB",
                f"{self.cores} × {theirs.megabytes:.0f} MB", f"{iterations:.0f}", f"{traffic / 1e9:.1f} GB",
                f"{traffic / bandwidth:.2f} s", f"{ours.seconds * bandwidth / traffic:.1f}")

    def solvers(self) -> None:
        heading("Study", "Ours, 1 thread", "hypre, 1 rank", f"Ours, {self.cores} threads",
                f"hypre, {self.cores} ranks", "Ratio")
        for name in STEADY:
            commands = []
            for count in (1, self.cores):
                commands += [self.study(name, method="GCPC", threads=count),
                             on_ranks(count, self.study(name, method="PETSC"))]
            runs = side_by_side(commands, self.rounds)
            require_same_answer(runs)
            phases = [(each.phase("solver set-up"), each.phase("solve")) for each in runs]
            row(name, *(f"{set_up:.2f} + {solve:.2f} s" for set_up, solve in phases),
                f"{sum(phases[3]) / sum(phases[2]):.1f}")

    def loads(self) -> None:
        heading("Study", "Time", "Beside the quench", "Memory")
        names = ["quench", "constant_source", "moving_source", "broad_source", "radiating", "radiating_steel"]
        runs = side_by_side([self.study(name, "quench") for name in names], self.rounds)
        for name, each in zip(names, runs):
            row(name, f"{each.seconds:.2f} s", f"{each.seconds / runs[0].seconds:.1f}", f"{each.megabytes:.0f} MB")

    def growth(self) -> None:
        heading("Study", "Nodes", "Time per million nodes", "Growth", "Memory per million nodes", "Growth")
        for name in STEADY:
            small = f"small_{name}" if f"small_{name}" in MESHES else name
            runs = side_by_side([self.study(name, small), self.study(name, f"large_{name}")], self.rounds)
            millions = [each.figure(NODES) / 1e6 for each in runs]
            seconds = [each.seconds / size for each, size in zip(runs, millions)]
            memory = [each.megabytes / size for each, size in zip(runs, millions)]
            row(name, "{:.2f} to {:.2f} million".format(*millions),
                "{:.2f} to {:.2f} s".format(*seconds), f"{seconds[1] / seconds[0]:.2f}",
                "{:.0f} to {:.0f} MB".format(*memory), f"{memory[1] / memory[0]:.2f}")

    def ranks(self) -> None:
        heading("Ranks", "Time", "Speed-up", "Memory of a rank", "Beside one rank")
        block = self.study("block", method="PETSC")
        # The cores of a virtual machine differ in speed, so one rank takes its turn on each.
        alone = [on_ranks(1, ["--bind-to", "none", "taskset", "-c", str(core), *block])
                 for core in os.sched_getaffinity(0)]
        *singles, shared = side_by_side([*alone, on_ranks(self.cores, block)], self.rounds)
        require_same_answer([*singles, shared])
        times, megabytes = sorted(each.seconds for each in singles), singles[0].megabytes
        row(1, f"{times[0]:.2f} to {times[-1]:.2f} s", "", f"{megabytes:.0f} MB", "")
        row(self.cores, f"{shared.seconds:.2f} s",
            f"{times[0] / shared.seconds:.2f} to {times[-1] / shared.seconds:.2f}",
            f"{shared.megabytes:.0f} MB", f"{shared.megabytes / megabytes:.0%}")
        for count in (2 * self.cores, 4 * self.cores):
            crowded = run(on_ranks(count, block))
            row(count, "", "", f"{crowded.megabytes:.0f} MB", f"{crowded.megabytes / megabytes:.0%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", choices=["peer", "solvers", "loads", "growth", "ranks"], metavar="TABLE")
    parser.add_argument("--program", type=Path, default=HERE.parents[1] / "build/luaster")
    parser.add_argument("--folder", type=Path, default=HERE.parents[1] / "build/bench", help="keeps the meshes")
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    benchmark = Benchmark(arguments.program.resolve(), arguments.folder.resolve(), arguments.rounds)
    for table in arguments.tables:
        getattr(benchmark, table)()


if __name__ == "__main__":
    main()
