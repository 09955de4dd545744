"""Prints the interface of whichever rism-ld it runs on, as JSON. It uses only promised names."""

import dataclasses
import enum
import inspect
import json
import typing

import typer.main

import rism_ld
from rism_ld.cli.app import app


def arguments(function):
    """Each argument with its kind, its position if it has one, and its default."""
    found = {}
    for n, given in enumerate(inspect.signature(function).parameters.values()):
        if given.kind is given.VAR_KEYWORD:
            for settings in typing.get_args(given.annotation):
                found |= {name: ["KEYWORD_ONLY", None, "…"] for name in settings.__annotations__}
        else:
            position = None if given.kind is given.KEYWORD_ONLY else n
            default = None if given.default is given.empty else repr(given.default)
            found[given.name] = [given.kind.name, position, default]
    return found


def python_interface():
    functions, attributes = {}, []
    for name in rism_ld.__all__:
        item = getattr(rism_ld, name)
        attributes.append(name)
        if not (inspect.isclass(item) and issubclass(item, Exception)):
            functions[name] = arguments(item)
        if dataclasses.is_dataclass(item):
            attributes += [f"{name}.{field.name}" for field in dataclasses.fields(item)]
        for member, value in inspect.getmembers(item) if inspect.isclass(item) else ():
            if not member.startswith("_"):
                attributes.append(f"{name}.{member}")
                if inspect.isfunction(value):
                    functions[f"{name}.{member}"] = arguments(value)
    return {"functions": functions, "attributes": attributes}


def choices(hint):
    if isinstance(hint, enum.EnumType):
        return [member.value for member in hint]
    return [choice for inner in typing.get_args(hint) for choice in choices(inner)]


def options(command):
    hints = typing.get_type_hints(command.callback)
    positions = iter(range(len(command.params)))
    return {
        name: {
            "required": given.required,
            "default": repr(given.default),
            "flag": getattr(given, "is_flag", False),
            "several": given.multiple or given.nargs != 1,
            "choices": choices(hints.get(given.name)),
        }
        for given in command.params
        for name in (
            [f"argument {next(positions)}"]
            if given.param_type_name == "argument"
            else [*given.opts, *given.secondary_opts]
        )
    }


if __name__ == "__main__":
    program = typer.main.get_command(app)
    commands = {name: options(c) for name, c in ({"": program} | program.commands).items()}
    print(json.dumps({"commands": commands, **python_interface()}))
