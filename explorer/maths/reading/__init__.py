"""Text to words: what people type and paste, and what a mistake may have meant."""
