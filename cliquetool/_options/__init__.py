"""The options of every workflow. Each is declared once, for Python and for the command line."""
