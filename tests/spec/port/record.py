#!/usr/bin/env python3
"""Writes under each example of python/*.txt what Python prints for it.

An example starts at a line "#: title", and its output is the lines that start with "#>".
The examples of python2.txt need the interpreter named by the variable PYTHON2.
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path


def record(example: str, python: str) -> str:
    code = re.sub(r"(?m)^#>.*\n", "", example).rstrip() + "\n"
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run([python, "-"], input=code, stdout=subprocess.PIPE, text=True, check=True, cwd=folder)
    return code + "".join(f"#> {line}".rstrip(" ") + "\n" for line in done.stdout.splitlines())


def main() -> None:
    for path in sorted(Path(__file__).parent.glob("python/*.txt")):
        python = os.environ.get("PYTHON2", "python2") if path.stem == "python2" else sys.executable
        examples = re.split(r"(?m)^(?=#: )", path.read_text())[1:]
        path.write_text("\n".join(record(example, python) for example in examples))


if __name__ == "__main__":
    main()
