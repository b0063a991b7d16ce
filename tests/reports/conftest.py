import pytest

from advisor import Advisor, Dossier
from advisor.base.paths import EXAMPLES


@pytest.fixture(scope="package")
def advisor() -> Advisor:
    return Advisor()


@pytest.fixture(scope="package")
def examples(advisor: Advisor) -> dict[str, Dossier]:
    return {file.stem: advisor.dossier(next(advisor.read(file))) for file in EXAMPLES.glob("*.yaml")}


@pytest.fixture
def conveyor(advisor: Advisor, examples: dict[str, Dossier]):
    """The DU handbook's first example, which lasts 959 h, with some dotted fields changed."""
    return lambda changes: advisor.dossier(examples["conveyor"].application.changed(changes))
