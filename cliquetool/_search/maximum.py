from cliquetool._results import MaximumClique

__all__ = ["MaximumClique"]
