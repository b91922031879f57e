"""The compiled kernel that suits this processor."""

import os
import sys
from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["KERNEL_NAME", "kernel"]


def _choose() -> str:
    runnable = ["portable"]
    if import_module("_cliquetool_kernels.cpu").AVX2:
        runnable.append("avx2")
    name = os.environ.get("CLIQUETOOL_KERNEL", "").lower() or runnable[-1]
    if name not in runnable:
        raise ImportError(
            f"CLIQUETOOL_KERNEL is {name!r}, but this machine can run only {' or '.join(runnable)}"
        )
    return name


try:
    KERNEL_NAME = _choose()
except ModuleNotFoundError as error:
    raise ImportError("the compiled kernel is missing; build it with 'pip install .'") from error

if TYPE_CHECKING:
    from cliquetool._native import kernel
else:
    kernel = import_module(f"_cliquetool_kernels.{KERNEL_NAME}")
    sys.modules[f"{__name__}.kernel"] = kernel  # the name under which kernel.pyi describes it
