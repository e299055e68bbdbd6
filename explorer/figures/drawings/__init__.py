"""All geometry, for pages and files alike: each module turns mathematics into a scene."""
