"""Which patterns are alike: verdicts on a pair, their witnesses, and the atlas."""
