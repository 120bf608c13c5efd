"""What several kinds of member share."""
