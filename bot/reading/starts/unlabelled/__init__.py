"""The part of a start that has no labels, such as `3000 Loft, Box @ana @ben`."""
