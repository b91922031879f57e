"""What stubtest cannot see: that kernel.pyi gives the free functions their real parameters."""

import ast
import re

from cliquetool._native import kernel
from tests.support import ROOT


def parameters(function):
    return [argument.arg for argument in function.args.args], len(function.args.defaults)


def test_the_free_functions():
    stub = ast.parse((ROOT / "cliquetool" / "_native" / "kernel.pyi").read_text())
    declared = {each.name: parameters(each) for each in stub.body if type(each) is ast.FunctionDef}
    compiled = {}
    for name, function in vars(kernel).items():
        if hasattr(function, "__nb_signature__"):
            signature = function.__nb_signature__[0][0]
            names = re.findall(r"(?:\(|, )(\w+): ", signature)
            compiled[name] = names, signature.count(" = ")
    assert declared == compiled
