#!/usr/bin/python3
"""Measures scans against their targets, prints the table in docs/performance.md, and plots it.

A model of a furnished home is sampled at 10 and at 100 million points, which needs 5 GB of disk.
"""

import argparse
import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PROGRAMS = Path(__file__).resolve().parents[2] / "build/bin"
FRAMES = 60
ENOUGH_DB = 35
TOP_DB = 60


@dataclass
class Run:
    output: str
    seconds: float
    peak_mb: float


@dataclass
class Figures:
    millions: int
    imported: Run
    drawn: Run

    @property
    def bench(self) -> Any:
        return json.loads(self.drawn.output)


def run(program: str, *arguments: str | Path) -> Run:
    start = time.monotonic()
    with subprocess.Popen([PROGRAMS / program, *arguments], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise SystemExit(f"{program} failed")
    return Run(output, time.monotonic() - start, usage.ru_maxrss * 1024 / 1e6)


def measure(model: Path, millions: int, budget_ms: float) -> Figures:
    with tempfile.TemporaryDirectory() as folder:
        scan = Path(folder, "home.ply")
        run("bench-home", model, f"{millions}000000", scan)
        common = ["--data", f"{folder}/data", "--json"]
        imported = run("limn", "scans", "import", scan, "--exercise", "sort-cubes", "--title", "home", *common)
        options = f"bench --scan --exercise home --frames {FRAMES} --budget-ms {budget_ms}"
        return Figures(millions, imported, run("limn", *options.split(), *common))


def column(figures: Figures) -> dict[str, str]:
    moving, without, cold = (figures.bench[key] for key in ("moving", "unreprojected", "cold_psnr_db"))
    enough = next((frame for frame, db in enumerate(cold, 1) if db >= ENOUGH_DB), None)
    return {
        "Frame, head moving": f"{moving['frame_ms']:.0f} ms",
        "Points streamed in it": f"{moving['streamed_points'] / 1e6:.1f} million",
        "Its PSNR": f"{moving['psnr_db']:.1f} dB",
        "Frame without reprojection": f"{without['frame_ms']:.0f} ms",
        "Points streamed in that": f"{without['streamed_points'] / 1e6:.1f} million",
        "PSNR of that": f"{without['psnr_db']:.1f} dB",
        f"Frames from a cold start to {ENOUGH_DB} dB": str(enough or f"over {FRAMES}"),
        "Import": f"{figures.millions / figures.imported.seconds:.1f} million points a second",
        "Peak memory, import": f"{figures.imported.peak_mb:.0f} MB",
        "Peak memory, rendering": f"{figures.drawn.peak_mb:.0f} MB",
    }


def plot(curves: dict[str, list[float]]) -> str:
    def x(frame: float) -> float:
        return 56 + frame * 560 / FRAMES

    def y(db: float) -> float:
        return 270 - min(db, TOP_DB) * 240 / TOP_DB

    def text(at_x: float, at_y: float, words: str, anchor: str = "middle", colour: str = "#333") -> str:
        return f'<text x="{at_x:.0f}" y="{at_y:.0f}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    parts = ['<rect width="640" height="316" fill="#fff"/>']
    for db in range(0, TOP_DB + 1, 10):
        parts.append(f'<path d="M{x(0)} {y(db)}H{x(FRAMES)}" stroke="#ddd"/>')
        parts.append(text(x(0) - 8, y(db) + 4, f"{db}+" if db == TOP_DB else str(db), "end"))
    parts += [text(x(frame), 288, str(frame)) for frame in range(0, FRAMES + 1, 10)]
    parts.append(f'<path d="M{x(0)} {y(ENOUGH_DB)}H{x(FRAMES)}" stroke="#555" stroke-dasharray="5 4"/>')
    parts.append(text(x(FRAMES), y(ENOUGH_DB) - 5, "Target", "end"))
    parts.append(text(x(FRAMES / 2), 308, "Frames from a cold start"))
    parts.append(text(x(0), 18, "PSNR against all points drawn (dB)", "start"))
    for row, ((name, curve), colour) in enumerate(zip(curves.items(), ["#0072b2", "#d55e00"])):
        points = " ".join(f"{x(frame):.0f},{y(db):.0f}" for frame, db in enumerate(curve, 1))
        parts.append(f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2.5"/>')
        parts.append(text(x(FRAMES), y(16) + 18 * row, name, "end", colour))
    opening = '<svg xmlns="http://www.w3.org/2000/svg" width="640" height="316" font-family="sans-serif" font-size="13">'
    return "\n".join([opening, *parts, "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path, help="a furnished home, in metres with Y up")
    parser.add_argument("--budget-ms", type=float, default=200)
    parser.add_argument("--plot", type=Path, help="the SVG file to write")
    options = parser.parse_args()

    both = [measure(options.model, millions, options.budget_ms) for millions in (10, 100)]
    print("| Measure | 10 million points | 100 million points |\n|---|---|---|")
    for name, value in column(both[0]).items():
        print(f"| {name} | {value} | {column(both[1])[name]} |")
    if options.plot:
        options.plot.write_text(plot({f"{each.millions} million points": each.bench["cold_psnr_db"] for each in both}))


if __name__ == "__main__":
    main()
