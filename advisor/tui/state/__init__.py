"""What a consultation knows and does. Nothing here imports Textual."""
