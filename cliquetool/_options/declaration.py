"""How an option is declared, and the checks that its declaration implies."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import Field, field
from typing import Any, ClassVar, NamedTuple, Self

from cliquetool._errors import OptionError


class Option(NamedTuple):
    """All that is known of an option, apart from its name and default."""

    help: str
    kind: type = str  # `tuple` for a flag that can be repeated
    metavar: str | None = None
    short: str | None = None
    least: int | None = None  # of an integer
    choices: tuple[str, ...] = ()
    is_path: bool = False
    # Gives the value in its one normal form, or raises `OptionError`.
    normal_form: Callable[[Any], Any] | None = None
    # A checkpoint goes on only if every option that decides the result is the same.
    decides_result: bool = True

    def checked(self, name: str, value: Any) -> Any:
        if self.kind is int:
            value = whole_number(name, value, self.least)
        elif self.kind is bool:
            value = bool(value)
        elif self.choices:
            value = one_of(name, value, self.choices)
        return self.normal_form(value) if self.normal_form else value


def option(default: Any, *declaration: Any, **more: Any) -> Any:
    """A field of a class of options. After the default come the fields of `Option`."""
    return field(default=default, metadata={"option": Option(*declaration, **more)})


def shared(declaration: Option) -> Any:
    """A field for an option that several classes have. Its default is None."""
    return option(None, *declaration)


class Options:
    """The base of the frozen dataclasses of options. An instance holds only checked values."""

    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]

    def __post_init__(self) -> None:
        for name, declared in self.__dataclass_fields__.items():
            value = getattr(self, name)
            if value is not declared.default:
                object.__setattr__(self, name, declared.metadata["option"].checked(name, value))
        self.check_combination()

    def check_combination(self) -> None:
        """Raises `OptionError` if the values do not go together."""

    @classmethod
    def among(cls, arguments: Mapping[str, Any]) -> Self:
        """From those arguments of a function or a command that are options of this class."""
        names = arguments.keys() & cls.__dataclass_fields__.keys()
        return cls(**{name: arguments[name] for name in names})

    @classmethod
    def declaration(cls, name: str) -> Option:
        option: Option = cls.__dataclass_fields__[name].metadata["option"]
        return option

    @classmethod
    def default(cls, name: str) -> Any:
        return cls.__dataclass_fields__[name].default

    def is_given(self, name: str) -> bool:
        value, default = getattr(self, name), self.default(name)
        return value is not None if default is None else bool(value != default)


def flag_of(name: str) -> str:
    return f"-{name}" if len(name) == 1 else f"--{name.replace('_', '-')}"


def whole_number(name: str, value: Any, least: int | None) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise OptionError(f"{flag_of(name)} must be an integer, not {value!r}") from None
    if least is not None and number < least:
        raise OptionError(f"{flag_of(name)} must be at least {least}, not {number}")
    return number


def one_of(name: str, value: Any, choices: tuple[str, ...]) -> str:
    if (folded := str(value).lower()) not in choices:
        listed = ", ".join(map(repr, choices))
        raise OptionError(f"{flag_of(name)} must be one of {listed}, not {value!r}")
    return folded


def is_within(value: Any, least: float, most: float) -> bool:
    """False for NaN, and for what is no number."""
    return hasattr(value, "__float__") and bool(least <= value <= most)
