"""Text to words: what people type and paste, and what a mistake may have meant.

Text goes one way: `packaging` unwraps it, `tokens` takes it apart once, and `text` either reads a
list or gives the one refusal. The other modules say what a field wants of the word.
"""
