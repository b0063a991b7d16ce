"""From folders of YAML files to a Catalogue."""

from collections.abc import Sequence
from pathlib import Path

import yaml

from advisor.base.errors import KnowledgeError
from advisor.base.paths import KNOWLEDGE
from advisor.catalogue.catalogue import Catalogue
from advisor.catalogue.cells import MM_PER_UNIT, Cells
from advisor.catalogue.iso286 import Tolerances
from advisor.catalogue.makers import SizeCode, read_makers
from advisor.catalogue.shape import expect, mapping
from advisor.catalogue.spelling import normalise
from advisor.catalogue.tables import Row, RowError, Table

# PyYAML built without libyaml has no C loader.
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def load_catalogue(extra_folders: Sequence[Path] = ()) -> Catalogue:
    """The shipped catalogue, with a site's own files added. KnowledgeError names each file at fault."""
    contents = _Contents()
    problems = []
    shipped = KNOWLEDGE / "catalogue"
    for folder in (shipped, *extra_folders):
        if not folder.is_dir():
            problems.append(f"{folder}: not a folder")
        # By stem, so that a material comes before its variants.
        for path in sorted([*folder.glob("*.yaml"), *folder.glob("*.yml")], key=lambda path: path.stem):
            if problem := contents.add_file(path):
                problems.append(problem)
    if problems or contents.tolerances is None:
        raise KnowledgeError(problems or [f"{shipped}: no file holds iso_286"])
    return Catalogue(contents.tables, contents.numbers, contents.size_codes, contents.tolerances)


class _Contents:
    """What the files read so far hold."""

    def __init__(self) -> None:
        self.tables: list[Table] = []
        self.numbers: dict[str, tuple[Row, int]] = {}
        self.size_codes: list[SizeCode] = []
        self.tolerances: Tolerances | None = None
        self._cells = {unit: Cells(unit) for unit in MM_PER_UNIT}

    def add_file(self, path: Path) -> str | None:
        """Returns the file's first fault, if it has one."""
        text = ""
        try:
            text = path.read_text(encoding="utf-8-sig")
            self._add(yaml.load(text, _LOADER))
        except RowError as error:
            line = text.count("\n", 0, max(text.find(error.text + "\n"), 0) or text.rfind(error.text)) + 1
            return f"{path}:{line}: {error}"
        except yaml.MarkedYAMLError as error:
            return f"{path}:{error.problem_mark.line + 1 if error.problem_mark else 1}: {error.problem}"
        except (OSError, ValueError, yaml.YAMLError) as error:
            return f"{path}: {error}"
        return None

    def _add(self, document: object) -> None:
        keys = expect(document, dict, "the file")
        if "iso_286" in keys:
            self.tolerances = Tolerances(mapping(document, "the file", ["iso_286"])["iso_286"])
        elif "makers" in keys:
            self.size_codes += read_makers(mapping(document, "the file", ["makers"])["makers"])
        else:
            parts = mapping(document, "the file", ("material", "tables"))
            material = expect(parts["material"], str, "material")
            for entry in expect(parts["tables"], list, "tables"):
                self._add_table(Table(material, entry, self._cells))

    def _add_table(self, table: Table) -> None:
        self.tables.append(table)
        for row in table.rows:
            for index, number in enumerate(row.numbers):
                key = normalise(number)
                if key in self.numbers:
                    raise ValueError(f"part {number} is already in the catalogue")
                self.numbers[key] = row, index
