"""Exact counts and fingerprints of I_n by occurrences, without enumerating it."""
