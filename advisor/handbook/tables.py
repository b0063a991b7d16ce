"""All of knowledge/ but the catalogue, validated as a whole."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import TypeAdapter, ValidationError

from advisor.base.errors import KnowledgeError
from advisor.base.text import listed
from advisor.base.yamltree import Table, place_of
from advisor.handbook.files import Merged
from advisor.handbook.materials import Material, load_materials
from advisor.handbook.practice import Assembly, Assumed, Duty, Hardness, Printed, Remedies
from advisor.handbook.schema import Bibliography, Entry, Word, located
from advisor.handbook.substances import Chemical, Fluid, FluidKind, Grease, GreaseWords, Metal, Viscosities


class Book(Entry):
    title: str
    sections: Word


class Tables(Entry):
    handbooks: Mapping[str, Book]
    duty: Duty
    assumptions: Mapping[str, Assumed]
    question_order: tuple[str, ...]
    assembly: Assembly
    hardness: Hardness
    chemicals: Mapping[str, Chemical]
    fluid_kinds: Mapping[str, FluidKind]
    fluids: Mapping[str, Fluid]
    fluid_words: tuple[Word, ...]
    abrasives: tuple[Word, ...]
    viscosity: Viscosities
    greases: Mapping[str, Grease]
    grease_words: GreaseWords
    metals: Mapping[str, Metal]
    metal_words: tuple[Word, ...]
    remedies: Remedies
    example_bases: Mapping[str, Mapping[str, Any]]
    reference: Mapping[str, Printed]
    # Validated material by material, once each is put together.
    materials: Any
    methods: Any


@dataclass(frozen=True)
class Knowledge:
    tables: Tables
    materials: Mapping[str, Material]
    bibliography: Bibliography


def load_knowledge(tree: Merged) -> Knowledge:
    """Raises KnowledgeError with every problem's file and line."""
    for key in ("materials", "methods", "handbooks"):
        if not isinstance(tree[key], Table) or not all(
            isinstance(each, Table) for each in tree[key].values()
        ):
            raise KnowledgeError([f"{tree.places[key]}: {key}: expected a mapping for each name"])
    try:
        books = TypeAdapter(dict[str, Book]).validate_python(tree["handbooks"])
    except ValidationError as error:
        raise KnowledgeError(located(error, tree["handbooks"], tree.place, "handbooks.")) from None
    bibliography = {key: book.sections.split() for key, book in books.items()}
    problems: list[str] = []
    materials = load_materials(tree, bibliography, problems)
    try:
        tables = Tables.model_validate(tree, context={"bibliography": bibliography})
    except ValidationError as error:
        raise KnowledgeError(problems + located(error, tree, tree.place)) from None
    for path, value, known in _references(tables):
        if value is not None and value not in known:
            place, expected = place_of(tree, path, tree.place), listed(map(str, known), "or")
            problems.append(f"{place}: {'.'.join(path)}: {value!r} is not one of {expected}")
    if problems:
        raise KnowledgeError(dict.fromkeys(problems))
    return Knowledge(tables, materials, bibliography)


def _references(tables: Tables) -> Iterator[tuple[tuple[str, ...], object, Mapping[Any, Any]]]:
    """Each name that points into another table."""
    for name, fluid in tables.fluids.items():
        yield ("fluids", name, "kind"), fluid.kind, tables.fluid_kinds
        yield ("fluids", name, "chemical"), fluid.chemical, tables.chemicals
        yield ("fluids", name, "viscosity"), fluid.viscosity, tables.viscosity.fluids
    for key, rated in (("chemicals", tables.chemicals), ("greases", tables.greases)):
        for name, entry in rated.items():
            for material in entry.ratings:
                yield (key, name, "ratings"), material, tables.materials
