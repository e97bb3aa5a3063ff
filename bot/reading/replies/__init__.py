"""Reads what a member types in answer to the bot."""
