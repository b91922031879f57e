"""Files and Python objects in; cliques out; the way back from tree form."""
