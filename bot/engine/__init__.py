"""Takes each event from a platform, and runs its use case in one transaction."""
