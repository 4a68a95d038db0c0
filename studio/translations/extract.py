"""Finds the words that reach the studio's screens without passing through tr(), and writes them as
C++ that lupdate can read."""

import json
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

STRING = r'"((?:\\.|[^"\\\n])*)"'
# Comments, raw strings and characters are matched only so that their quotation marks are passed over.
TOKEN = re.compile(
    rf"""//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|'(?:\\.|[^'\\])'|(?P<run>(?:{STRING}\s*)+)""", re.DOTALL
)
PROSE = re.compile(r"[a-z]{2}[:;,]? [a-z{]|\} [a-z]{2}")
SQL = re.compile(r"\b(SELECT|INSERT|REPLACE|UPDATE|DELETE|PRAGMA|FROM|WHERE|CREATE)\b")


def read(file: Path) -> str:
    return file.read_text(encoding="utf-8")


def files(patterns: list[str]) -> list[Path]:
    return sorted({file for each in patterns for file in ROOT.glob(each) if file.suffix in (".cpp", ".h")})


def literals(source: str) -> Iterator[tuple[str, str]]:
    """Each string of C++ or protobuf, with neighbours joined, and the code just before it."""
    for token in TOKEN.finditer(source):
        if token["run"]:
            text = "".join(re.findall(STRING, token["run"])).replace('\\"', '"')
            yield text, source[max(0, token.start() - 40) : token.start()].rstrip()


def titles() -> Iterator[str]:
    for folder in ("content/exercises", "model/presets", "model/strategies"):
        for file in (ROOT / "shared" / folder).glob("*.json"):
            document = json.loads(read(file))
            yield from (document["title"], document["description"])
            for thing in document.get("scene", {}).get("objects", []):
                yield re.sub(r" \d+$", "", thing["name"])


def declarations(proto: str) -> Iterator[str]:
    """The words for parameters and their choices, and the titles of the kinds of task."""
    source = read(ROOT / "proto/limn/v1" / proto)
    yield from (text for text, before in literals(source) if before.endswith(("label:", "help:", "title:")))
    for kind, body in re.findall(r"enum (\w+) \{(.*?)\}", source, re.DOTALL):
        if re.search(rf"\b{kind} \w+ = \d+ \[\(parameter\)", source):
            yield from (name.capitalize() for name in re.findall(r"(\w+) = \d+;", body))


def measures() -> Iterator[str]:
    source = read(ROOT / "shared/measures/catalogue.cpp")
    return (text for text, _ in literals(source) if text[:1].isupper())


def with_numbered_places(text: str) -> str:
    numbers = iter(range(1, 10))
    return re.sub(r"\{[^{}]*\}", lambda _: f"%{next(numbers)}", text)


def messages() -> dict[str, str]:
    """The pattern of each message, and what the studio says for it."""
    settings = tomllib.loads(read(HERE / "messages.toml"))
    found = set(settings["assembled"])
    for file in files(settings["all_prose_in"]):
        found |= {text for text, _ in literals(read(file)) if PROSE.search(text) and not SQL.search(text)}
    for file in files(settings["failures_in"]):
        found |= {text for text, before in literals(read(file)) if before.endswith("fail(") and PROSE.search(text)}
    if stale := settings["reworded"].keys() - found:
        raise SystemExit(f"messages.toml rewords what the code no longer says: {sorted(stale)}")
    english = re.compile("|".join(settings["left_in_english"]))
    return {
        with_numbered_places(text): settings["reworded"].get(text, with_numbered_places(text))
        for text in found
        if text in settings["assembled"] or text in settings["reworded"] or not english.search(text)
    }


def as_cpp() -> str:
    def quoted(text: str) -> str:
        return json.dumps(text, ensure_ascii=False)

    content = "".join(
        f'    QT_TRANSLATE_NOOP("content", {quoted(text)}),\n'
        for text in sorted({*titles(), *declarations("preset.proto"), *declarations("exercise.proto"), *measures()})
    )
    patterns = "".join(
        f'    {{QT_TRANSLATE_NOOP("messages", {quoted(shown)}){"" if shown == said else ", " + quoted(said)}}},\n'
        for said, shown in sorted(messages().items())
    )
    return f"""// Written by studio/translations/update. Do not edit it.
// clang-format off
#include <array>

#include "studio/translations/messages.h"

namespace limn::translations {{
namespace {{

// Only lupdate reads these.
[[maybe_unused]] constexpr auto kContent = std::to_array<const char*>({{
{content}}});

constexpr auto kMessages = std::to_array<KnownMessage>({{
{patterns}}});

}}  // namespace

std::span<const KnownMessage> known_messages() {{ return kMessages; }}

}}  // namespace limn::translations
"""
