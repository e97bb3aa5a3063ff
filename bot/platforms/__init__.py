"""Thin translators between each chat service and `bot.rounds`."""
