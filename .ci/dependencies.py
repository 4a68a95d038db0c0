"""Checks that the product's #include lines point one way, as the manual says.

The folders are read from the tables in architecture.md and renderer.md, so those cannot fall out of date.
"""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
PRODUCT = ("shaders", "shared", "runtime", "db", "studio")
# Each subfolder of these stands by itself. Any other is a part of the folder that it is in.
DIVIDED = ("shared", "runtime", "studio", "studio/ui")
# Headers that only one top folder may include.
CONFINED = {r"Q[A-Zt].*": "studio", r"SQLiteCpp/.*|sqlite3\.h": "db", r"runtime/.*": "runtime"}

RENDERER = (PurePosixPath("shared/render"), PurePosixPath("shaders"))
# The files at the top of the renderer that any part of it may include, and the parts that others may.
VOCABULARY = ("frame", "settings", "resolutions", "quality_option")
OPEN_TO_ALL = ("vocabulary", "renderer", "stills", "pacing")


class Include(NamedTuple):
    source: PurePosixPath
    header: PurePosixPath


def includes() -> Iterator[Include]:
    for top in PRODUCT:
        for file in sorted((ROOT / top).rglob("*")):
            if file.suffix in (".cpp", ".h", ".glsl", ".vert", ".frag", ".comp"):
                for header in re.findall(r'^#include ["<](.*?)[">]', file.read_text(encoding="utf-8"), re.MULTILINE):
                    yield Include(PurePosixPath(file.relative_to(ROOT)), PurePosixPath(header))


def documented_rows() -> dict[str, int]:
    """Each folder's row in the table."""
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    cells = re.findall(r"^\| (`[^|]*/`) \|", page, re.MULTILINE)
    return {folder: row for row, cell in enumerate(cells) for folder in re.findall(r"`(.*?)/`", cell)}


def row_of(file: PurePosixPath, rows: dict[str, int]) -> int | None:
    return next((rows[str(folder)] for folder in file.parents if str(folder) in rows), None)


def folder_of(file: PurePosixPath) -> str:
    return next(str(folder) for folder in file.parents if str(folder.parent) in (*DIVIDED, "."))


def part_of_renderer(file: PurePosixPath) -> str | None:
    for top in RENDERER:
        if file.is_relative_to(top):
            name = PurePosixPath(file.relative_to(top).parts[0]).stem
            return "vocabulary" if name in VOCABULARY else name
    return None


def renderer_faults() -> Iterator[str]:
    page = (ROOT / "docs/renderer.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", page, re.MULTILINE)
    allowed = {part: {part, "vocabulary", *re.findall(r"`(\w+)`", others)} for part, others in rows}
    allowed["vocabulary"] = {"vocabulary"}
    for source, header in includes():
        own, other = part_of_renderer(source), part_of_renderer(header)
        if own is not None and own not in allowed:
            yield f"{source} is in a folder that docs/renderer.md does not list"
        elif other is not None and other not in (OPEN_TO_ALL if own is None else allowed[own]):
            yield f"{source} includes {header}, which docs/renderer.md does not allow"
        elif own == "pacing" and re.match(r"vulkan/|shared/gpu/|shared/render/settings", str(header)):
            yield f"{source} includes {header}, and pacing must not know Vulkan"


def faults() -> Iterator[str]:
    yield from renderer_faults()
    rows = documented_rows()
    needs: dict[str, dict[str, Include]] = {}
    for source, header in includes():
        for pattern, home in CONFINED.items():
            if re.fullmatch(pattern, str(header)) and source.parts[0] != home:
                yield f"{source} includes {header}, which is only for {home}/"
        if header.parts[0] not in PRODUCT:
            continue
        own, other = row_of(source, rows), row_of(header, rows)
        if own is None:
            yield f"{source} is in a folder that docs/architecture.md does not list"
        elif other is not None and other > own:
            yield f"{source} includes {header}, which is further down in docs/architecture.md"
        if folder_of(source) != folder_of(header):
            needs.setdefault(folder_of(source), {})[folder_of(header)] = Include(source, header)

    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1]
        links = [needs[user][used] for used, user in zip(cycle, cycle[1:])]
        yield "folders include one another: " + "; ".join(f"{source} includes {header}" for source, header in links)


if __name__ == "__main__":
    sys.exit("\n".join(dict.fromkeys(faults())) or None)
