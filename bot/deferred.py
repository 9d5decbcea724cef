"""Putting off a module that a library imports for a job that we never give it."""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType
from typing import Any


def defer(name: str) -> None:
    """Until one of its functions is called. Only for a module of which nothing but functions is wanted."""
    sys.modules.setdefault(name, _StandIn(name))


class _StandIn(ModuleType):
    def __getattr__(self, function: str) -> Callable[..., Any]:
        if function.startswith("_"):
            raise AttributeError(function)

        def call(*arguments: Any, **keywords: Any) -> Any:
            if sys.modules.get(self.__name__) is self:
                del sys.modules[self.__name__]
            return getattr(import_module(self.__name__), function)(*arguments, **keywords)

        return call
