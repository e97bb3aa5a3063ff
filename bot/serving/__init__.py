"""A running process: which platforms it serves, its HTTP routes, and how it starts and stops."""
