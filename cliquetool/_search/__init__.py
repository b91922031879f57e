"""From a graph and options to a running search."""
