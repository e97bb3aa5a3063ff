"""What runs without an event: solving, timers and deleting old data."""
