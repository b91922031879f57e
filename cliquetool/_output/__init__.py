"""Where results go, and the way back from tree form."""
