"""Files to graphs: `files` chooses the format, and a module of `formats` reads it."""
