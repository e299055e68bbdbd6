"""What a figure says: names of steps, sentences, captions and the log. Nothing is laid out here."""
