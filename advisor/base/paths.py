"""Where the shipped rules, knowledge and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout keeps it beside the package.
DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent
KNOWLEDGE = DATA / "knowledge"
RULES = DATA / "rules"
EXAMPLES = _PACKAGE / "examples"
