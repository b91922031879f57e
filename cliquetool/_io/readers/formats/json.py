"""Not yet written."""

from cliquetool._io.readers.reading import Reading


def recognises(reading: Reading) -> bool:
    return False
