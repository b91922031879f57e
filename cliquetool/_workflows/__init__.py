"""What the command line and the Python functions both do, apart from showing the result."""
