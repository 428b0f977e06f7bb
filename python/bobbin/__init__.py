"""Proves claims about ordinary Python functions on strings, for all arguments.

>>> import html, bobbin
>>> def no_tag(s: str) -> bool:
...     return "<" not in html.escape(s)
>>> bobbin.prove(no_tag).status
'proved'
"""

from bobbin._claims import Result, claim, prove
from bobbin._core import Answer, Error, Solver, __version__
from bobbin._values import Unsupported

__all__ = ["Answer", "Error", "Result", "Solver", "Unsupported", "__version__", "claim", "prove"]
