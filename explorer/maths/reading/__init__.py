"""Text to words: what people type and paste, and what a mistake may have meant.

Text goes one way: `packaging` unwraps it, `tokens` takes it apart once, and `text` gives the
verdict, with the one table in `lookalikes`. The other modules say what a field wants of the word.
"""
