"""What the bot says, with no platform in mind."""
