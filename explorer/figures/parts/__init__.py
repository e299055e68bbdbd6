"""What several figures share: the path, its occurrences, a step’s marks and names."""
