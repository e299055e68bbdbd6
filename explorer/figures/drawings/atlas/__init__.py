"""The atlas’s charts, its classes and the moves of its proofs."""
