"""What a use case is handed: the event, the request read from it, and a unit of work."""
