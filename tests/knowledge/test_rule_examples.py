"""Every rule fires on its example, and not on its near miss, in a real review."""

import advisor


def test_examples_hold():
    assert advisor.Advisor().check() == []
