"""What people can do with a round, written once for every platform."""
