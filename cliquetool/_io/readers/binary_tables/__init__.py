"""What the readers of workbooks, Parquet, and NumPy's and MATLAB's files share."""
