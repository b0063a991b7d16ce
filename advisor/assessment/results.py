"""What a review gives back. Numbers are in mm, N, MPa, m/s, h and °C."""

from typing import Any, Literal

from pydantic import SerializerFunctionWrapHandler, field_serializer

from advisor.base.errors import Origin
from advisor.base.numbers import show
from advisor.base.provenance import Frozen, Source
from advisor.calculation.steps import Step
from advisor.inference.frame import Reason
from advisor.inference.rule import Severity

Verdict = Literal["suitable", "conditional", "unsuitable"]
VERDICTS: tuple[Verdict, ...] = ("suitable", "conditional", "unsuitable")


class Life(Frozen):
    """Hours of movement; for a greased DX or HI-EX, on one greasing. None on a full film, with no wear."""

    hours: float | None
    low: float | None
    high: float | None
    limited_by: Literal["wear", "fatigue"] | None
    regrease_hours: float | None
    # Within the required life, where the bearing is regreased.
    regreasings: int | None
    estimated: bool
    # The same life in other measures, where the application says enough.
    cycles: float | None
    km: float | None
    years: float | None

    def __str__(self) -> str:
        if self.hours is None:
            return "no wear on a full film"
        if not self.estimated:
            return show(self.hours, "h")
        spread = f", {show(self.low or 0)} to {show(self.high or 0, 'h')}" if self.low != self.high else ""
        return f"about {show(self.hours, 'h')} (estimated{spread})"


class Finding(Frozen):
    rule: str
    topic: str
    severity: Severity
    message: str
    remedy: str | None
    because: tuple[Reason, ...]
    source: Source
    # What it adds to the material's score in the ranking.
    weight: float


class Candidate(Frozen):
    material: str
    verdict: Verdict
    part: str | None
    # The lubrication that it was rated with.
    lubrication: str
    life: Life | None
    # Why there is no life, where there is none.
    unrated: str | None
    # Whether the low end of its life, with any regreasing, meets the requirement. None without either.
    meets: bool | None
    score: float
    steps: tuple[Step, ...]
    findings: tuple[Finding, ...]


class Assumption(Frozen):
    field: str
    value: str


class Question(Frozen):
    field: str
    prompt: str
    why: str
    # What the answer could bring: the severity of a finding, or the means to rate the bearing at all.
    weight: Literal["missing", "reject", "caution", "merit", "note"]
    # Whether the answer could change the recommendation or its verdict.
    decisive: bool


class Review(Frozen):
    format: Literal[1] = 1
    name: str | None
    reference: Any
    quantity: Any
    customer: Any
    origin: Origin | None
    status: Literal["suitable", "conditional", "unsuitable", "incomplete"]
    recommended: str | None
    reason: str
    # The material that the application itself proposes.
    proposal: str | None
    required_hours: float | None
    candidates: tuple[Candidate, ...]
    assumptions: tuple[Assumption, ...]
    questions: tuple[Question, ...]
    # The fields without which no life can be worked out.
    missing: tuple[str, ...]
    # What the reader of the data sheet did not understand.
    warnings: tuple[str, ...]
    knowledge: str

    def candidate(self, material: str) -> Candidate:
        """Raises KeyError for a material that is not among them."""
        return {each.material: each for each in self.candidates}[material]

    @field_serializer("origin", mode="wrap", when_used="unless-none")
    def _without_an_absent_sheet(self, origin: Origin, handler: SerializerFunctionWrapHandler) -> Any:
        return {key: value for key, value in handler(origin).items() if value or key != "sheet"}
