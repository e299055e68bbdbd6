"""What the trace page shows of a step, and the traces that it keeps at hand."""
