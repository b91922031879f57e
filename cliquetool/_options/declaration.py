"""How an option is declared, and the checks that its declaration implies."""

import operator
from collections.abc import Callable, Mapping
from functools import cache
from itertools import compress
from typing import Any, ClassVar, NamedTuple, Self, dataclass_transform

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
    return default, Option(*declaration, **more)


def shared(declaration: Option) -> Any:
    """A field for an option that several classes have. Its default is None."""
    return None, declaration


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Options:
    """The base of the classes of options. An instance is frozen, and holds only checked values.

    They are no real dataclasses, since making those would add a twentieth to the program's start.
    """

    declarations: ClassVar[dict[str, Option]] = {}
    _defaults: ClassVar[dict[str, Any]] = {}

    def __init_subclass__(cls) -> None:
        cls.declarations = dict(cls.declarations)
        for name in cls.__annotations__:
            default, cls.declarations[name] = getattr(cls, name)
            setattr(cls, name, default)
        cls._defaults = {name: getattr(cls, name) for name in cls.declarations}

    def __init__(self, **given: Any) -> None:
        for name, value in given.items():
            if name not in self.declarations:
                raise TypeError(f"{type(self).__name__} has no option {name!r}")
            if value is not self.default(name):
                vars(self)[name] = self.declarations[name].checked(name, value)
        self.check_combination()

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("options cannot be changed, but replace() makes a changed copy")

    def check_combination(self) -> None:
        """Raises `OptionError` if the values do not go together."""

    def replace(self, **changes: Any) -> Self:
        return type(self)(**vars(self) | changes)

    @classmethod
    def among(cls, arguments: Mapping[str, Any]) -> Self:
        """From those arguments of a function that are options of this class."""
        values = arguments.values()
        # This runs in every call, however small its graph, so it takes no step of Python for each.
        differs = map(operator.is_not, map(cls._defaults.get, arguments, values), values)
        given = dict(compress(arguments.items(), differs))
        return cls(**given) if given else cls._with_defaults()

    @classmethod
    @cache
    def _with_defaults(cls) -> Self:
        return cls()

    @classmethod
    def default(cls, name: str) -> Any:
        return getattr(cls, name)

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
