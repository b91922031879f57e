"""Zip and tar archives, of which one member is read without unpacking any."""
