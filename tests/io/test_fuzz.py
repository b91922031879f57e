from itertools import islice

import pytest

from tests import fuzz


@pytest.mark.slow
@pytest.mark.sanitized
@pytest.mark.parametrize("seed", range(2))
def test_mutated_files_are_read_or_refused(seed):
    results = [fuzz.check(*case) for case in islice(fuzz.cases(seed), 1000)]
    assert 150 < sum(results) < 850
