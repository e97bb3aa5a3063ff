"""Reads what people type in chat."""
