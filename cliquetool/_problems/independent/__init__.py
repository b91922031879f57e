"""Independent sets of sparse graphs, and the methods that share the time on a hard part."""
