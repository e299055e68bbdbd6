"""What the site adds to the player: traces kept at hand, edits, and the other methods’ images."""
