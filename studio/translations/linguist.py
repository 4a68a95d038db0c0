"""Runs Qt's tools over the studio."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from extract import ROOT, read


def tool(name: str) -> str:
    # What Debian has on the PATH may be Qt 5's.
    return shutil.which(name, path=f"/usr/lib/qt6/bin:{os.environ.get('PATH', '')}") or name


def lupdate(file: Path, *options: str) -> list[str]:
    """Returns its warnings. It keeps the file's opening comment, which lupdate would drop."""
    comment = file.exists() and re.search(r"(?<=<!DOCTYPE TS>\n)<!--.*?-->\n", read(file), re.DOTALL)
    command = [tool("lupdate"), "-I", ".", "studio", "-silent", "-no-obsolete", "-locations", "none"]
    command += ["-disable-heuristic", "similartext", "-disable-heuristic", "number", *options, "-ts", file]
    run = subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True)
    if comment:
        file.write_text(read(file).replace("<TS ", comment[0] + "<TS ", 1), encoding="utf-8")
    return run.stderr.splitlines()
