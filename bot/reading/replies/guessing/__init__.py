"""Guesses the meaning of a reply that cannot be taken at its word. A guess is only ever proposed."""
