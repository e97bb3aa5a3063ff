"""The English words that the readers know."""
