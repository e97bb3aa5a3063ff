"""Reads the arguments of the other commands."""
