"""One module for each format. `recognises` judges a sample, and `read` or `read_each` reads."""
