"""One record for each option of a round."""
