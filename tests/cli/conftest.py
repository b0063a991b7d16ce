import pytest

from advisor import library
from advisor.assessment.assessor import Assessor
from advisor.assessment.shelf import Shelf


@pytest.fixture(scope="package")
def shipped() -> Assessor:
    return Assessor(library.load_shelf(None))


@pytest.fixture(autouse=True)
def rules_loaded_once(shipped: Assessor, monkeypatch: pytest.MonkeyPatch) -> None:
    """Every run would load and compile the shipped rules again. An overlay still is."""
    load = library.load_shelf

    def assessor(shelf: Shelf) -> Assessor:
        return shipped if shelf is shipped.shelf else Assessor(shelf)

    monkeypatch.setattr(library, "load_shelf", lambda overlay: load(overlay) if overlay else shipped.shelf)
    monkeypatch.setattr(library, "Assessor", assessor)
