#!/usr/bin/python3
"""Measures Limn against its speed targets, and prints the table in docs/performance.md.

Each ratio is the median of several rounds in which both sides run one after the other.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

LIMN = Path(__file__).resolve().parents[2] / "build/bin/limn"
Timing = Callable[[], float]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def bench(options: str) -> Any:
    return json.loads(output_of(LIMN, "bench", "--json", *options.split()))


def timing(options: str, key: str = "npr_ms") -> Timing:
    return lambda: bench(f"--frames 5 {options}")[key]


def kuwahara_ms() -> float:
    passes = bench("--effects kuwahara --layers 1 --frames 5")["passes"]
    return sum(each["ms"] for each in passes if each["pass"].startswith("Kuwahara"))


def gmic_ms() -> float:
    """G'MIC's filter on both eyes' pictures, by its own clock. Its size is a quadrant's side."""
    with tempfile.TemporaryDirectory() as folder:
        output_of(LIMN, "render", "--data", folder, "--exercise", "sort-cubes", "--out", folder)
        script = ["start=$|", "kuwahara", "5", "echo_stdout", "{1000*($|-$start)}", "remove"]
        return float(output_of("gmic", "-v", "-", f"{folder}/left.png", f"{folder}/right.png", *script))


def row(measure: str, target: str, result: str) -> None:
    print(f"| {measure} | {target} | {result} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument(
        "--baseline",
        help="a program that takes --layers, --quality and --frames, and prints the time of one "
        "chain for each layer as JSON: reduced_3_ms or full_3_ms",
    )
    args = parser.parse_args()

    def ratio(measure: str, target: str, first: Timing, second: Timing) -> None:
        pairs = [(first(), second()) for _ in range(args.rounds)]
        above, below = sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]
        row(measure, target, f"{above / below:.2f} ({above:.0f} ms over {below:.0f} ms)")

    def stacked(quality: str) -> Timing:
        command = [args.baseline, "--layers", "3", "--quality", quality, "--frames", "3"]
        return lambda: json.loads(output_of(*command))[f"{quality}_3_ms"]

    print("| Measure | Target | Result |\n|---|---|---|")
    for quality, least in (("reduced", 5), ("full", 4)) if args.baseline else ():
        measure = f"A chain for each of 3 layers over Limn's effects, {quality}"
        ratio(measure, f"at least {least}", stacked(quality), timing(f"--quality {quality}"))
    ratio("5 layers over 1", "at most 1.2", timing("--layers 5"), timing("--layers 1"))
    ratio("Four times the pixels", "at most 4.4", timing("--eye 1832x1920"), timing(""))
    if shutil.which("gmic"):
        ratio("G'MIC's 9x9 Kuwahara over Limn's", "at least 10", gmic_ms, kuwahara_ms)
    ratio("A whole frame with ten times the objects", "", timing("--copies 10", "frame_ms"), timing("", "frame_ms"))

    runs = [bench("--switch-every 10 --frames 100") for _ in range(max(args.rounds // 2, 1))]
    spread = statistics.median(run["p99_frame_ms"] / run["frame_ms"] for run in runs)
    row("99th-percentile frame over the median, switching every 10 frames", "at most 1.5", f"{spread:.2f}")
    similar = ", ".join(f"`{each['strategy']}` {each['ssim']:.3f}" for each in bench("--ssim"))
    row("SSIM of reduced against full, in the worst room and eye", "at least 0.90", similar)
    size = bench("--eye 1832x1920 --layers 5 --frames 1")["gpu_bytes"]
    row("All render targets at 1832x1920, 5 layers", "at most 300 MB", f"{size / 1e6:.0f} MB")
    station = bench("--station")
    row("Frames from a switch command to the first changed one, worst of 12", "at most 2", station["switch_frames"])
    row("A warm station's first frame", "at most 3 s", f"{station['first_frame_ms'] / 1000:.1f} s")


if __name__ == "__main__":
    main()
