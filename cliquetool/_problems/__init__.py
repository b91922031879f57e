"""One module for each problem, and a row for it in `table`."""
