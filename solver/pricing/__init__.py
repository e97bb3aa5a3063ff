"""Turn rooms or items, as people give them, into certified payments in whole minor units.

`division.divide` is the entry. It builds the paper's square problem (`columns`), runs a mechanism
within the budgets (`pricer`), rounds the shares (`rounding`) and checks the result.
"""
