"""The methods of a run, as sentences that can go into a paper."""
