"""From an expression matrix to a co-expression graph. All of it imports NumPy."""
