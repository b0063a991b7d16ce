"""One application gets the same review from every format, in both languages."""

import pytest

from tests.cli.support import records, run
from tests.sheets.test_formats import ENGLISH, GERMAN, TEXTS, WRITERS


def test_every_format_and_language_gives_the_same_review(tmp_path):
    for name, text in TEXTS.items():
        (tmp_path / name).write_bytes(text.encode())
    for language, fields in (("en", ENGLISH), ("de", GERMAN)):
        for name, write in WRITERS.items():
            content = write(fields)
            (tmp_path / f"{language}-{name}").write_bytes(
                content if isinstance(content, bytes) else content.encode()
            )
    first, *rest = (each | {"origin": None} for each in records(run("review", tmp_path, "--format", "jsonl")))
    assert rest == [first] * (len(TEXTS) + 2 * len(WRITERS) - 1)
    # The DU handbook's first example on stainless steel, whose a_M is 2: 2 × (959.3 + 200) − 200.
    assert first["recommended"] == "DU"
    assert first["candidates"][0]["life"]["hours"] == pytest.approx(2118.6, abs=0.5)
