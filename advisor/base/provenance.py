"""Where a number or a piece of advice comes from."""

from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict

Basis = Literal["table", "calculated", "example", "estimated", "user"]
OVERLAY = "overlay"
_set = object.__setattr__


class Frozen(BaseModel):
    """A result: immutable, and the same after pickling or a trip through JSON."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    @classmethod
    def trusted(cls, **fields: Any) -> Self:
        """Takes every field, in order and of its exact type. Validating would triple the cost."""
        made = cls.__new__(cls)
        _set(made, "__dict__", fields)
        _set(made, "__pydantic_fields_set__", set(fields))
        _set(made, "__pydantic_extra__", None)
        _set(made, "__pydantic_private__", None)
        return made


class Source(Frozen):
    """A handbook's section. For a site's own data, `handbook` names its overlay."""

    handbook: str
    section: str

    @property
    def from_site(self) -> bool:
        return self.handbook.startswith(OVERLAY)

    def __str__(self) -> str:
        return f"{self.handbook}: {self.section}" if self.from_site else f"{self.handbook} {self.section}"


OURS = Source(handbook="Bearing Advisor", section="Method")
