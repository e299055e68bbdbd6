"""The moves that change every occurrence in a set T at once, and the routes through them."""
