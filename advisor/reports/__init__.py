"""Reviews for people to read: text for a terminal, HTML to send, and a table to sort."""
