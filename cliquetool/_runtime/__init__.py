"""What runs a search: a job and its clock; tasks, threads, checkpoints and Dask."""
