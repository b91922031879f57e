"""The two-sided t-test of a correlation. SciPy has it too, but is not worth installing for this."""

from math import exp, lgamma, log


def critical_correlation(p_value: float, samples: int) -> float:
    """The least |r| that has at most this p-value."""
    low, high = 0.0, 1.0
    for _ in range(52):
        r = (low + high) / 2
        is_enough = _incomplete_beta((samples - 2) / 2, 0.5, (1 - r) * (1 + r), r * r) <= p_value
        low, high = (low, r) if is_enough else (r, high)
    return high


def _incomplete_beta(a: float, b: float, x: float, rest: float) -> float:
    """I_x(a, b) by its continued fraction (DLMF 8.17.22). `rest` is 1 - x, before rounding."""
    if x > (a + 1) / (a + b + 2):
        return 1 - _incomplete_beta(b, a, rest, x)
    fraction, upper, lower = 1.0, 1.0, 0.0
    for step in range(1, 10_000):
        m = step // 2
        term = -(a + m) * (a + b + m) if step % 2 else m * (b - m)
        term *= x / ((a + step - 1) * (a + step))
        upper, lower = 1 + term / upper, 1 / (1 + term * lower)
        fraction *= upper * lower
        if abs(upper * lower - 1) < 1e-15:
            break
    return exp(lgamma(a + b) - lgamma(a) - lgamma(b) + a * log(x) + b * log(rest)) / (a * fraction)
