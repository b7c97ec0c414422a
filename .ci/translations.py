"""Keeps translations/ in step with the sources: `update` rewrites the files, and `check` lists their faults."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
PLURAL_FORMS = {"en": 2, "de": 2, "ko": 1, "zh_CN": 1}
# Label has a tr() of its own making, which lupdate takes for an oversight.
HARMLESS_WARNING = "Class 'lidarscope::Label' lacks Q_OBJECT macro"


@dataclass(frozen=True, order=True)
class Message:
    context: str
    source: str
    disambiguation: str = ""
    is_plural: bool = False

    def __str__(self) -> str:
        return f"{self.context} {self.source!r}"


# The forms of each message's translation. One that is not finished has none.
Catalogue = dict[Message, list[str]]


def catalogue_path(language: str) -> Path:
    return ROOT / "translations" / f"lidarscope_{language}.ts"


def lupdate(files: list[Path], plurals_only: bool = False) -> None:
    program = shutil.which("lupdate", path=f"/usr/lib/qt6/bin{os.pathsep}{os.environ['PATH']}")
    if not program:
        sys.exit("Qt's lupdate is not on the PATH.")
    sources = sorted(
        path for folder in ("protocols", "widgets", "app") for path in (ROOT / folder).rglob("*")
        if path.suffix in (".cpp", ".h"))
    options = ["-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "similartext"]
    if plurals_only:
        options.append("-pluralonly")
    result = subprocess.run(
        [program, *options, "-I", ROOT, *sources, "-ts", *files], stderr=subprocess.PIPE, text=True)
    warnings = [line for line in result.stderr.splitlines() if line and HARMLESS_WARNING not in line]
    if warnings or result.returncode:
        sys.exit("\n".join(["lupdate did not understand the sources:", *warnings]))


def parse(text: str) -> Catalogue:
    catalogue: Catalogue = {}
    for context in ElementTree.fromstring(text).iter("context"):
        for entry in context.iter("message"):
            message = Message(context.findtext("name", ""), entry.findtext("source", ""),
                              entry.findtext("comment", ""), entry.get("numerus") == "yes")
            finished = [element for element in entry.findall("translation") if "type" not in element.attrib]
            catalogue[message] = [
                form.text or "" for element in finished for form in element.findall("numerusform") or [element]]
    return catalogue


def placeholders(text: str) -> list[str]:
    return sorted(re.findall(r"%L?(?:\d+|n)", text))


def accelerators(text: str) -> int:
    return len(re.findall(r"&\w", text.replace("&&", "")))


def source_faults(messages: set[Message]) -> Iterator[str]:
    for message in sorted(messages):
        if not message.context.startswith("lidarscope::"):
            yield f"{message}: the context lacks its namespace, so the program would not find the translation"
        if "(s)" in message.source and not message.is_plural:
            yield f"{message}: a plural needs %n and a count"


def translation_faults(message: Message, forms: list[str], language: str) -> Iterator[str]:
    if not forms or not all(form.strip() for form in forms):
        yield "untranslated"
        return
    if len(forms) != (PLURAL_FORMS[language] if message.is_plural else 1):
        yield "wrong number of plural forms"
    if any("(s)" in form for form in forms):
        yield "the plural is not spelt out"
    if any(placeholders(form) != placeholders(message.source) for form in forms):
        yield "the placeholders differ"
    if any(accelerators(form) != accelerators(message.source) for form in forms):
        yield "the accelerators differ"


def catalogue_faults(messages: set[Message], catalogue: Catalogue, language: str) -> Iterator[str]:
    wanted = {message for message in messages if message.is_plural or language != "en"}
    for message in sorted(wanted | catalogue.keys()):
        if message not in catalogue:
            faults = ["missing"]
        elif message not in wanted:
            faults = ["no longer in the sources"]
        else:
            faults = list(translation_faults(message, catalogue[message], language))
        yield from (f"{catalogue_path(language).name}: {message}: {fault}" for fault in faults)


def check() -> None:
    with tempfile.TemporaryDirectory() as folder:
        extracted = Path(folder) / "sources.ts"
        lupdate([extracted])
        messages = set(parse(extracted.read_text("utf-8")))
    faults = list(source_faults(messages))
    for language in PLURAL_FORMS:
        faults += catalogue_faults(messages, parse(catalogue_path(language).read_text("utf-8")), language)
    if faults:
        sys.exit("\n".join([*faults, "The translations are not complete. See docs/languages.md."]))


def update() -> None:
    lupdate([catalogue_path(language) for language in PLURAL_FORMS if language != "en"])
    lupdate([catalogue_path("en")], plurals_only=True)


if __name__ == "__main__":
    if sys.argv[1:] not in (["check"], ["update"]):
        sys.exit(__doc__)
    if sys.argv[1] == "update":
        update()
    check()
