"""Reads CSV, TSV and Excel files."""
