"""Thin translators between each chat service and the engine."""
