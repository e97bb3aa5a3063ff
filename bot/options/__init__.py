"""What an organiser can say about a round. Each option is one record, and each kind lists its own."""
