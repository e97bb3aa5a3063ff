"""Divide a rent among members who are not all alike: couples, short stays, extras and limits on rent.

`division.divide_house` is the entry. It checks the house (`rules`), sells the `extras`, prices the
rooms within the `limits` (`pricer`) and checks the result (`certificate`).
"""
