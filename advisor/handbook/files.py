"""Read the YAML of knowledge/, rules/ and an overlay, and merge it."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from advisor.base.errors import KnowledgeError
from advisor.base.paths import KNOWLEDGE, RULES
from advisor.base.provenance import OVERLAY, Source
from advisor.base.text import encoding_of
from advisor.base.yamltree import Place, Table, YamlError, load_documents

MAX_FILE_BYTES = 5_000_000
MAX_FILES = 500
_SUFFIXES = (".yaml", ".yml")
# Read by the catalogue and by the tests.
_NOT_MERGED = (KNOWLEDGE / "catalogue", KNOWLEDGE / "coverage.yaml")


class Merged(Table):
    """A mapping merged from several files. `site` is set if an overlay changed anything in it."""

    __slots__ = ("site",)

    def __init__(self, place: Place) -> None:
        super().__init__(place)
        self.site: Source | None = None


@dataclass(frozen=True)
class RuleText:
    """One rule as written. `overlay` is what a site's sources are called; empty for a shipped rule."""

    body: Table
    topic: str
    overlay: str


@dataclass
class Files:
    """Everything that was read. The digest changes when any file does."""

    tables: Merged = field(default_factory=lambda: Merged(Place("knowledge", 1)))
    rules: list[RuleText] = field(default_factory=list)
    disabled: dict[str, Place] = field(default_factory=dict)
    digest: str = ""


def read_files(overlay: Path | None = None) -> Files:
    files, digest, problems = Files(), hashlib.sha256(), []
    for path, shown, hashed, site in _paths(overlay):
        try:
            data = _bytes_of(path, shown)
            digest.update(f"{hashed}\0{len(data)}\0".encode(errors="replace") + data)
            if site or not any(path.is_relative_to(skipped) for skipped in _NOT_MERGED):
                for tree in load_documents(data.decode(encoding_of(data), "replace"), shown):
                    _take(files, tree, Place(shown, 1), path.stem, site)
        except YamlError as error:
            problems.append(str(error))
    if problems:
        raise KnowledgeError(problems)
    files.digest = digest.hexdigest()[:16]
    return files


def merge(under: Any, over: Any, site: Source | None = None) -> Any:
    """`over` laid on `under`. Mappings merge key by key; anything else, a list included, replaces."""
    if not isinstance(over, Table):
        return over
    merged = Merged(over.place)
    merged.site = site or getattr(over, "site", None)
    if isinstance(under, Table):
        merged.update(under)
        merged.places.update(under.places)
        merged.site = merged.site or getattr(under, "site", None)
    for key, value in over.items():
        if site and key == "source":
            merged[key] = site_source(site.handbook, value)
        else:
            merged[key] = merge(merged.get(key), value, site)
    merged.places.update(over.places)
    return merged


def site_source(overlay: str, cited: object) -> Source:
    return Source(
        handbook=overlay, section=", ".join(map(str, cited if isinstance(cited, list) else [cited]))
    )


def _paths(overlay: Path | None) -> Iterator[tuple[Path, str, str, str]]:
    """Each file, with its name for messages, its name for the digest, and its overlay."""
    for folder in (KNOWLEDGE, RULES):
        for path in sorted(folder.rglob("*.yaml")):
            name = path.relative_to(folder.parent).as_posix()
            yield path, name, name, ""
    if overlay is None:
        return
    if not overlay.is_dir():
        raise KnowledgeError([f"{overlay}: not a folder; an overlay is a folder of YAML files"])
    found = sorted(
        path
        for path in overlay.rglob("*")
        if path.suffix.lower() in _SUFFIXES
        and not any(part.startswith(".") for part in path.relative_to(overlay).parts)
    )
    if not 0 < len(found) <= MAX_FILES:
        raise KnowledgeError([f"{overlay}: holds {len(found)} YAML files; expected 1 to {MAX_FILES}"])
    for path in found:
        yield path, str(path), path.relative_to(overlay).as_posix(), f"{OVERLAY} {overlay.resolve().name}"


def _bytes_of(path: Path, shown: str) -> bytes:
    try:
        if not path.is_file():
            raise YamlError(Place(shown, 1), "not a file")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise YamlError(Place(shown, 1), f"larger than {MAX_FILE_BYTES:,} bytes")
        # A checkout's line endings must not change the digest.
        return path.read_bytes().replace(b"\r\n", b"\n")
    except OSError as error:
        raise YamlError(Place(shown, 1), f"cannot be read: {error.strerror}") from None


def _take(files: Files, tree: Any, start: Place, topic: str, site: str) -> None:
    if isinstance(tree, Table):
        for code in _listed(tree, "disable"):
            files.disabled[str(code)] = tree.places["disable"]
        rules = _listed(tree, "rules")
        source = site_source(site, Path(start.file).name) if site else None
        files.tables = merge(files.tables, tree, source)
    elif tree is None or isinstance(tree, list):
        rules = tree or []
    else:
        raise YamlError(start, "expected a list of rules or a mapping of tables")
    for rule in rules:
        if not isinstance(rule, Table):
            raise YamlError(start, "each rule is a mapping with a code, a condition and a message")
        files.rules.append(RuleText(rule, topic, site))


def _listed(tree: Table, key: str) -> list[Any]:
    items = tree.pop(key, None) or []
    if not isinstance(items, list):
        raise YamlError(tree.places[key], f"{key}: expected a list")
    return items
