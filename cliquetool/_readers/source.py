from cliquetool._io.source import CutFileError

__all__ = ["CutFileError"]
