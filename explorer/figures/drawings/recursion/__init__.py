"""Pictures of a recursion: its tree, its list, its bars and its matchings."""
