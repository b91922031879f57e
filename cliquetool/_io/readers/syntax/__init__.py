"""Tokens, headers and values of the formats with markup, below their readers."""
