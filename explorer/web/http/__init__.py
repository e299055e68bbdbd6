"""What every request meets: reading fields, refusals, addresses, headers and assets."""
