"""Where pickles of release 0.1 look for a class that has moved."""
