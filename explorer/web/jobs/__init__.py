"""Slow work, done off the request’s thread and only once."""
