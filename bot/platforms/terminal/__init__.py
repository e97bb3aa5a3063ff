"""The same bot in a terminal: for trying it out, for scripts, and for a group around one laptop."""
