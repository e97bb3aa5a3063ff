"""Reads what an organiser types to start or edit a round."""
