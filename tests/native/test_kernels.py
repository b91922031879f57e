"""The portable kernel beside the one for this processor."""

import pytest

from cliquetool._native import KERNEL_NAME
from tests.support import assert_fails, output, run


def test_the_kernel_can_be_chosen():
    assert "portable" in output("--version", env={"CLIQUETOOL_KERNEL": "portable"})
    assert_fails(run("count", env={"CLIQUETOOL_KERNEL": "nope"}), 1, "CLIQUETOOL_KERNEL")


@pytest.mark.skipif(KERNEL_NAME == "portable", reason="there is only one kernel to run")
@pytest.mark.parametrize("arguments", ["-f tree", "-f lines --min-size 8", "-a cliques"])
def test_both_kernels_write_the_same_bytes(busy, arguments):
    outputs = {
        output("enumerate", busy, *arguments.split(), env={"CLIQUETOOL_KERNEL": name})
        for name in ("portable", "avx2")
    }
    assert len(outputs) == 1
