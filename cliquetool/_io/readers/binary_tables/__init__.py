"""What the readers of workbooks, Parquet and NumPy's files share."""
