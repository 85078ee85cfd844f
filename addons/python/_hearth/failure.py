"""Puts an exception into words: one line for the viewer, and the traceback for the log."""

from __future__ import annotations

import os
import re
import traceback

_PYTHON_2_MODULES = set(
    "urllib2 urlparse httplib HTMLParser htmlentitydefs StringIO cStringIO cPickle ConfigParser Queue SocketServer "
    "BaseHTTPServer SimpleHTTPServer cookielib Cookie __builtin__ xmlrpclib thread commands md5 sets".split()
)
_PYTHON_2_NAMES = {"unicode", "basestring", "xrange", "unichr", "long", "raw_input", "reload", "execfile"}
_PYTHON_2_ERRORS = re.compile(
    r"Missing parentheses in call to '(print|exec)'|multiple exception types must be parenthesized|leading zeros in"
    r"|module 'urllib' has no attribute '(quote|unquote|urlencode|urlopen)|cannot import name '\w+' from 'urllib'"
    r"|no attribute '(has_key|iter(items|keys|values)|setdefaultencoding)'"
)
_PYTHON_2_SYNTAX = re.compile(r"""\bur['"]|<>|\b\d+L\b|^\s*print\s+[^(=\s]|^\s*raise\s+\w+\s*,""")
_OWN_CODE = os.path.dirname(os.path.dirname(__file__))


def _is_python_2(error: BaseException) -> bool:
    if _PYTHON_2_ERRORS.search(str(error)):
        return True
    if isinstance(error, SyntaxError):
        return bool(_PYTHON_2_SYNTAX.search(error.text or ""))
    if isinstance(error, ModuleNotFoundError):
        return error.name in _PYTHON_2_MODULES
    return isinstance(error, NameError) and error.name in _PYTHON_2_NAMES


def _place(error: BaseException) -> str:
    if isinstance(error, SyntaxError) and error.filename:
        return f" ({os.path.basename(error.filename)}, line {error.lineno})"
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [frame for frame in frames if not frame.filename.startswith((_OWN_CODE, "<"))]
    return f" ({os.path.basename(theirs[-1].filename)}, line {theirs[-1].lineno})" if theirs else ""


def describe(error: BaseException) -> dict[str, str]:
    words = error.msg if isinstance(error, SyntaxError) else str(error)
    problem = f"{type(error).__name__}{': ' if words else ''}{words[:300]}{_place(error)}"
    if _is_python_2(error):
        problem = f"It is written for Python 2, and Hearth runs Python 3. {problem}"
    elif isinstance(error, MemoryError):
        problem = f"It asked for more memory than an add-on may have. {problem}"
    return {"problem": problem, "trace": "".join(traceback.format_exception(error))}
