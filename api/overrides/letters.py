"""The operator's own templates of letters."""

from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path
from unicodedata import normalize

from jinja2 import TemplateSyntaxError, meta, nodes

from api.letter_templates import environment, shipped_letters
from api.overrides.findings import Findings, Misfit, unknown
from bot.terms.documents import read_text
from bot.terms.profile import Profile
from bot.terms.ticket import Ticket

_IMPORTED = ("words.txt", "staff_parts.txt")


def own_letters(folder: Path, profile: Profile, findings: Findings) -> dict[str, str]:
    letters = {}
    for path in sorted(folder.glob("[!.]*")):
        if path.name.endswith(("~", ".from-backup")):
            continue
        with findings.trying(f"letters/{path.name}", path):
            if path.name not in shipped_letters():
                raise unknown("letter", path.name, shipped_letters())
            source = normalize("NFC", read_text(path))
            if left_out := _compare(path.name, source, profile):
                findings.remarks.append(f"{path}: leaves out {', '.join(sorted(left_out))}")
            letters[path.name] = source
    return letters


def _compare(name: str, source: str, profile: Profile) -> set[str]:
    """Raises Misfit unless it can stand for the original. Gives the original's values that it does not use."""
    templates = environment()
    if not source.strip():
        raise Misfit("is empty")
    try:
        templates.compile(source)
    except TemplateSyntaxError as error:
        raise Misfit(f"line {error.lineno}: {error.message}") from error
    theirs, ours = templates.parse(source), templates.parse(shipped_letters()[name])
    used, given = meta.find_undeclared_variables(theirs), meta.find_undeclared_variables(ours)
    if strange := used - given - {"provider"}:
        raise Misfit(f"unknown placeholder {min(strange)}; it has {', '.join(sorted(given | {'provider'}))}")
    for included in meta.find_referenced_templates(theirs):
        if included not in shipped_letters():
            raise Misfit(f"it includes {included}, which is no letter of ours")
    if (wrong := next(_unknown_attributes(theirs, profile), None)) is not None:
        raise Misfit(f"line {wrong.lineno}: unknown placeholder .{wrong.attr}")
    if name in _IMPORTED and (missing := _exported(ours) - _exported(theirs)):
        raise Misfit(f"other letters need its {', '.join(sorted(missing))}")
    return given - used


def _unknown_attributes(template: nodes.Template, profile: Profile) -> Iterator[nodes.Getattr]:
    """Anything of the profile or the ticket will do; of other values, what our letters use."""
    shipped = map(environment().parse, shipped_letters().values())
    in_use = {node.attr for letter in shipped for node in letter.find_all(nodes.Getattr)}
    of_a_ticket = {*dir(Ticket), *(field.name for field in fields(Ticket))}
    for node in template.find_all(nodes.Getattr):
        root, *path = _path(node)
        if root == "provider":
            is_known = _leads_somewhere(profile, path)
        else:
            is_known = node.attr in (of_a_ticket if root == "ticket" and len(path) == 1 else in_use)
        if not is_known:
            yield node


def _path(node: nodes.Node) -> list[str]:
    if isinstance(node, nodes.Getattr):
        return [*_path(node.node), node.attr]
    return [node.name if isinstance(node, nodes.Name) else ""]


def _leads_somewhere(value: object, path: list[str]) -> bool:
    if not path or value is None:
        return True
    return hasattr(value, path[0]) and _leads_somewhere(getattr(value, path[0]), path[1:])


def _exported(template: nodes.Template) -> set[str]:
    assigned = {node.target.name for node in template.find_all(nodes.Assign) if isinstance(node.target, nodes.Name)}
    return assigned | {macro.name for macro in template.find_all(nodes.Macro)}
