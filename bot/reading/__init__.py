"""Turns what people type or save into amounts, room lists, values and sheets, or into a question."""
