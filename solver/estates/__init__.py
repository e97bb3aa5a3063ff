"""Divide an estate among heirs with unequal shares.

`division.divide_estate` is the entry, and `certificate` checks its result.
"""
