import json
import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pydantic
import pytest
from hypothesis import given, settings

import advisor
from tests.benchmarks.workload import applications
from tests.duties import duty, valid_applications

BATCH = [*applications(120)]


@pytest.fixture(scope="module")
def expected():
    return [advisor.review(each) for each in BATCH]


def test_eight_threads_give_the_results_of_one(expected):
    fresh, interval = advisor.Advisor(), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert [*pool.map(fresh.review, BATCH)] == expected
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
@pytest.mark.parametrize("method", sorted({"fork", "spawn"} & set(multiprocessing.get_all_start_methods())))
def test_worker_processes(expected, method):
    with ProcessPoolExecutor(2, multiprocessing.get_context(method)) as pool:
        assert [*pool.map(advisor.review, BATCH[:10])] == expected[:10]
        assert [*pool.map(advisor.Advisor().review, BATCH[10:20])] == expected[10:20]
        with pytest.raises(advisor.InputError, match=r"load\.radial"):
            pool.submit(advisor.review, duty(load__radial="5 mm")).result()


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
def test_an_interrupt_anywhere_does_not_spoil_the_next_review(expected):
    fresh = advisor.Advisor()

    def interrupting(calls):
        def count(_frame, event, _argument):
            nonlocal calls
            # Where Ctrl-C strikes: on entering a function.
            calls -= event == "call"
            if not calls:
                raise KeyboardInterrupt

        return count

    for index, application in enumerate(BATCH[:60]):
        with pytest.raises(KeyboardInterrupt):
            sys.setprofile(interrupting(30 * index + 1))
            try:
                fresh.review(application)
                raise KeyboardInterrupt  # one that lands in a finaliser is swallowed
            finally:
                sys.setprofile(None)
        assert fresh.review(application) == expected[index]


@settings(max_examples=25)
@given(valid_applications(most_extras=8))
def test_results_survive_pickle_and_json(application):
    review = advisor.review(application)
    assert pickle.loads(pickle.dumps(review)) == review
    assert (
        advisor.Review.model_validate_json(review.model_dump_json()).model_dump_json()
        == review.model_dump_json()
    )
    dossier = advisor.dossier(application)
    assert pickle.loads(pickle.dumps(dossier)) == dossier
    for result in (*dossier.remedies, advisor.fits(application, "DU")):
        assert type(result).model_validate_json(result.model_dump_json()) == result


def test_results_are_frozen():
    with pytest.raises(pydantic.ValidationError):
        advisor.review(duty()).candidates[0].verdict = "suitable"


def test_review_many_is_lazy_and_goes_on_after_an_error():
    def lines():
        yield duty(load__radial="5 mm")
        yield duty()
        raise AssertionError("read too far")

    results = advisor.review_many(lines())
    assert isinstance(next(results), advisor.InputError)
    assert next(results).recommended == "DU"


def test_the_schemas_describe_input_and_result():
    schemas = advisor.schema()
    assert {"bearing", "duty_cycle"} <= set(schemas["application"]["properties"])
    assert set(schemas["review"]["properties"]) == set(advisor.review(duty()).model_dump())


PROBE = """
import json, sys, threading
import advisor
review = advisor.review(json.loads(sys.argv[1]))
heavy = {"textual", "rich", "typer", "pypdf", "reportlab", "xlsxwriter", "python_calamine", "jinja2"}
assert not heavy & set(sys.modules) and threading.active_count() == 1
print(review.model_dump_json())
"""


def test_a_fresh_process_is_quiet_and_light_and_gives_the_same_bytes(tmp_path):
    application = duty(lubrication__mode=None, environment__moisture=True)
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", PROBE, json.dumps(application)],
        cwd=tmp_path,
        capture_output=True,
        check=True,
    )
    assert (done.stdout.decode().strip(), done.stderr) == (advisor.review(application).model_dump_json(), b"")
    assert not [*tmp_path.iterdir()]
