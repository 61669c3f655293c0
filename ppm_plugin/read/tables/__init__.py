"""Files to rows of text: archives, encodings, headers, and what a cell or a heading says."""
