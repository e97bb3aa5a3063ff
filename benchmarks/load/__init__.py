"""Whole rounds through signed Slack requests, on loopback. Run `python -m benchmarks.load`."""
