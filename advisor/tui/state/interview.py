"""Which question comes next."""

from advisor.assessment.results import Question
from advisor.tui.state.answers import kept
from advisor.tui.state.consultation import Consultation

BY_PART_NUMBER = Question(
    field="bearing.part",
    prompt="What is the part number?",
    why="It saves the questions on form and size.",
    weight="missing",
    decisive=True,
)


class Interview:
    """Asks the weightiest open question. "Don't know" is remembered here, and never becomes an answer."""

    def __init__(self, consultation: Consultation) -> None:
        self.consultation = consultation
        # Whether to go on to the questions that cannot change the recommendation.
        self.thorough = False
        self._asked: dict[str, Question] = {}
        self._passed: set[str] = set()
        self._chosen: Question | None = None

    @property
    def asked(self) -> list[Question]:
        """Those that were answered or passed, in order. An answer that was undone is asked again."""
        settled = {*self.consultation.answers, *self._passed}
        return [question for path, question in self._asked.items() if path in settled]

    @property
    def open(self) -> list[Question]:
        settled = {each.field for each in self.asked}
        return [each for each in self._questions() if each.field not in settled]

    @property
    def unknown(self) -> list[Question]:
        """Those that were passed, and could still change the recommendation."""
        return [each for each in self._questions() if each.decisive and each.field in self._passed]

    @property
    def current(self) -> Question | None:
        return self._chosen or next((each for each in self.open if each.decisive or self.thorough), None)

    @property
    def number(self) -> int:
        """The present question's place among those asked, from 1."""
        fields, current = [each.field for each in self.asked], self.current
        return 1 + (fields.index(current.field) if current and current.field in fields else len(fields))

    def answer(self, text: str) -> list[str]:
        """Blank is "don't know". Returns the fields that the answer made pointless, and cleared."""
        question = self.current
        assert question
        self._asked[question.field], self._chosen = question, None
        self._passed.discard(question.field)
        if kept(question.field, text) is None:
            self._passed.add(question.field)
        return self.consultation.answer(question.field, text)

    def back(self) -> None:
        """To the question before this one. From the first, to whichever is open."""
        if self.number > 1:
            self._chosen = self.asked[self.number - 2]
        elif self._chosen not in self.asked:
            self._chosen = None

    def ask(self, question: Question | None) -> None:
        """Out of turn; None returns to the weightiest."""
        self._chosen = question

    def ask_unknown_again(self) -> None:
        self._passed.clear()

    def _questions(self) -> tuple[Question, ...]:
        return self.consultation.review.questions if self.consultation.review else ()
