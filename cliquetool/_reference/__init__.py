"""The published algorithms in plain Python, in their papers' own terms.

Each takes the same steps as its compiled twin in `_native/`. Vertices are numbers in label
order, so `min`, `max` and `sorted` break ties as that order does. `protocol` says how a procedure
reports and recurses.
"""
