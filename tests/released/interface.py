"""The public interface of whichever cliquetool is installed, as plain data."""

import inspect

import click

import cliquetool
from cliquetool._cli import cliquetool as program


def _parameters(function):
    """For each: how it may be passed, and its default if it has one."""
    return {
        name: [each.kind.name.lower(), *[repr(each.default)] * (each.default is not each.empty)]
        for name, each in inspect.signature(function).parameters.items()
    }


def _public(is_wanted):
    return {n: each for n in cliquetool.__all__ if is_wanted(each := getattr(cliquetool, n))}


def functions():
    return {name: _parameters(each) for name, each in _public(inspect.isfunction).items()}


def _members(kind):
    own = (base for base in kind.__mro__ if base.__module__.startswith("cliquetool"))
    names = sorted({name for base in own for name in vars(base) if not name.startswith("_")})
    members = {name: getattr(kind, name) for name in names}
    return {n: _parameters(m) if inspect.isfunction(m) else None for n, m in members.items()}


def classes():
    def is_public(base):
        return base.__name__ in cliquetool.__all__ or base.__module__ == "builtins"

    return {
        name: {
            "bases": [base.__name__ for base in kind.__mro__[1:-1] if is_public(base)],
            "fields": list(getattr(kind, "_fields", ())),
            "members": _members(kind),
        }
        for name, kind in _public(inspect.isclass).items()
    }


def _facts(parameter):
    kind, default = parameter.type, parameter.to_info_dict()["default"]
    facts = {
        "type": kind.name.removesuffix(" range"),
        "default": default if default != () else None,
        "choices": list(getattr(kind, "choices", ())) or None,
        "any_case": not getattr(kind, "case_sensitive", True) or None,
        "least": getattr(kind, "min", None),
        "most": getattr(kind, "max", None),
        "required": parameter.required or None,
        "repeatable": parameter.multiple or parameter.nargs == -1 or None,
    }
    return {name: fact for name, fact in facts.items() if fact is not None}


def commands(command=program, path="cliquetool"):
    """Each spelling of a flag stands alone, and an argument is known by its place."""
    context = click.Context(command)
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    flags = {f"argument {place}": _facts(each) for place, each in enumerate(arguments, 1)}
    for each in command.params:
        if each not in arguments:
            flags |= dict.fromkeys(each.opts + each.secondary_opts, _facts(each))
    found = {path: flags}
    for name in command.list_commands(context) if isinstance(command, click.Group) else ():
        found |= commands(command.get_command(context, name), f"{path} {name}")
    return found
