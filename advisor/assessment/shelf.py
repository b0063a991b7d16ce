"""Everything that a review consults: the tables, the catalogue and the rules, loaded and checked together."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from advisor.application import FIELDS
from advisor.assessment.vocabulary import vocabulary_of
from advisor.base.errors import KnowledgeError
from advisor.base.text import did_you_mean
from advisor.base.yamltree import place_of
from advisor.catalogue import Catalogue, load_catalogue
from advisor.handbook.files import Files, read_files
from advisor.handbook.names import Names
from advisor.handbook.tables import Knowledge, load_knowledge
from advisor.inference.compiling import RuleBase, compile_rules

# What a rule may be `rated_by`: the tables whose rows a site can add to.
RATED = ("grease", "medium")


@dataclass(frozen=True)
class Shelf:
    knowledge: Knowledge
    names: Names
    catalogue: Catalogue
    rules: RuleBase
    # What is assumed for a field that is left out.
    defaults: Mapping[str, Any]
    digest: str
    overlay: Path | None


def load_shelf(overlay: Path | None = None) -> Shelf:
    """Raises KnowledgeError, with the file and line of each problem."""
    files = read_files(overlay)
    knowledge = load_knowledge(files.tables)
    groups: dict[str, list[str]] = {name: [name] for name in knowledge.materials}
    for name, material in knowledge.materials.items():
        for group in {material.method, material.lining}:
            groups.setdefault(group, []).append(name)
    rules = compile_rules(files, vocabulary_of(knowledge), groups, knowledge.bibliography)
    if problems := [*_bad_fields(files, knowledge), *_bad_rules(rules)]:
        raise KnowledgeError(problems)
    defaults = {path: FIELDS[path].read(each.value) for path, each in knowledge.tables.assumptions.items()}
    return Shelf(knowledge, Names(knowledge), load_catalogue(), rules, defaults, files.digest, overlay)


def _bad_fields(files: Files, knowledge: Knowledge) -> Iterator[str]:
    """The tables that name input fields must name real ones, with values that they can hold."""
    tables = knowledge.tables
    settings: list[tuple[tuple[str | int, ...], str, Any]] = [
        (("assumptions", path), path, each.value) for path, each in tables.assumptions.items()
    ]
    for index, change in enumerate(tables.remedies.changes):
        pairs = [*((change.field, value) for value in change.values), *change.also.items()]
        settings += [(("remedies", "changes", index), path, value) for path, value in pairs]
    for where, path, value in settings:
        try:
            if path not in FIELDS:
                raise ValueError(f"unknown field{did_you_mean(path, FIELDS)}")
            if (
                FIELDS[path].read(value) is None
                and where[0] == "assumptions"
                and path != "lubrication.temperature"
            ):
                raise ValueError("expected a value")
        except ValueError as error:
            yield f"{place_of(files.tables, where, files.tables.place)}: {path}: {error}"


def _bad_rules(base: RuleBase) -> Iterator[str]:
    for rule in base.rules.values():
        if rule.written.rated_by not in (None, *RATED):
            yield f"{rule.place}: {rule.code}: rated_by: expected grease or medium"
        for path in rule.written.asks:
            if path not in FIELDS:
                yield f"{rule.place}: {rule.code}: asks: unknown field {path!r}{did_you_mean(path, FIELDS)}"
