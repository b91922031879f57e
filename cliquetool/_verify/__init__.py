"""Checking a list of maximal cliques against its graph."""
