"""Lists what romanvm/Kodistubs declares and Hearth's modules lack: python3 compare-stubs.py STUBS

It prints JSON: how much was compared, and the gaps.
"""

import ast
import importlib
import inspect
import json
import sys
from pathlib import Path

MODULES = ("xbmc", "xbmcaddon", "xbmcgui", "xbmcplugin", "xbmcvfs")
counts = dict.fromkeys(("classes", "methods", "functions", "constants"), 0)
gaps = []


def named_parameters(function):
    parameters = inspect.signature(function).parameters.values()
    return [one for one in parameters if one.kind is one.POSITIONAL_OR_KEYWORD and one.name not in ("self", "cls")]


def compare_parameters(name, stub, ours):
    """Ours may take more, but only behind those of the stub, or by keyword."""
    named = named_parameters(ours)
    wanted = [argument.arg for argument in stub.args.args if argument.arg != "self"]
    required = len(wanted) - len(stub.args.defaults)
    if [one.name for one in named[:len(wanted)]] != wanted:
        gaps.append(f"{name} takes {[one.name for one in named]} and not {wanted}")
    else:
        gaps.extend(f"{name} requires {one.name}" for one in named[required:] if one.default is one.empty)


def compare(prefix, nodes, owner):
    for node in nodes:
        if isinstance(node, ast.Assign) and node.targets[0].id.isupper():
            kind, name = "constants", node.targets[0].id
        elif isinstance(node, ast.ClassDef):
            kind, name = "classes", node.name
        elif isinstance(node, ast.FunctionDef):
            kind, name = "methods" if "." in prefix else "functions", node.name
        else:
            continue
        counts[kind] += 1
        ours = getattr(owner, name, None)
        if ours is None:
            gaps.append(f"{prefix}.{name} is missing")
        elif kind == "classes":
            compare(f"{prefix}.{name}", node.body, ours)
        elif name == "__init__" and not named_parameters(ours):
            # As in Kodi, some objects are built in __new__.
            compare_parameters(f"{prefix}.{name}", node, owner.__new__)
        elif kind != "constants":
            compare_parameters(f"{prefix}.{name}", node, ours)
        elif ours != ast.literal_eval(node.value):
            gaps.append(f"{prefix}.{name} is {ours!r} and not {ast.unparse(node.value)}")


sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parents[2] / "addons/python"))
for module in MODULES:
    stubs = ast.parse(Path(sys.argv[1], f"{module}.py").read_text())
    compare(module, stubs.body, importlib.import_module(module))
print(json.dumps({"counts": counts, "gaps": gaps}, indent=2))
