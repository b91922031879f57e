"""Runs whose tasks Python keeps, so that they can be saved or sent to other machines."""
