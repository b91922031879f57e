"""Expression matrices to co-expression graphs."""
