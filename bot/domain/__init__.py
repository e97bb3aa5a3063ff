"""What a round is, and the stages that it goes through."""
