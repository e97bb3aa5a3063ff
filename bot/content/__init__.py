"""What any message is made of: its parts, markup, charts and small phrases."""
