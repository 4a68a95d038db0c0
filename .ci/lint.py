"""Runs clang-format and clang-tidy over the project's C++. Needs a finished build with tests.

A file that passed clang-tidy is not checked again until it, a header that it includes, its
compile command or the checks change. Passes are remembered by content, in the user's cache folder.
"""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PASSES = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "limn-lint"


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest(file: Path) -> bytes:
    return hashlib.sha256(file.read_bytes()).digest()


def included_files() -> dict[Path, list[Path]]:
    """Maps each compiled source to all that the compiler read for it, itself first."""
    found = {}
    for record in output_of("ninja", "-C", BUILD, "-t", "deps").split("\n\n"):
        files = [Path(os.path.normpath(BUILD / line.strip())) for line in record.splitlines()[1:]]
        if files:
            found[files[0]] = files
    return found


def tidy(source: Path, recipe: str, inputs: list[Path]) -> bool:
    key = hashlib.sha256(recipe.replace(str(ROOT), "").encode() + b"".join(map(digest, inputs)))
    passed = PASSES / key.hexdigest()
    if not passed.exists():
        result = subprocess.run(["clang-tidy", "--quiet", "-p", BUILD, source], capture_output=True, text=True)
        if result.returncode != 0:
            print(result.stdout or result.stderr, flush=True)
            return False
        passed.touch()
    return True


def main() -> int:
    listed = output_of("git", "ls-files", "--cached", "--others", "--exclude-standard", "*.cpp", "*.h")
    files = [ROOT / name for name in listed.splitlines() if (ROOT / name).exists()]
    formatted = subprocess.run(["clang-format", "--dry-run", "--Werror", *files]).returncode == 0

    PASSES.mkdir(parents=True, exist_ok=True)
    checks = output_of("clang-tidy", "--version").splitlines()[0] + (ROOT / ".clang-tidy").read_text()
    entries = json.loads((BUILD / "compile_commands.json").read_text())
    commands = {Path(entry["file"]): entry["command"] for entry in entries}
    inputs = included_files()
    sources = [file for file in files if file.suffix == ".cpp"]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda file: tidy(file, checks + commands[file], inputs[file]), sources))

    print(f"clang-format: {'clean' if formatted else 'changes needed'}")
    print(f"clang-tidy: {sum(results)} of {len(results)} files clean")
    return 0 if formatted and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
