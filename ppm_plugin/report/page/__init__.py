"""What every page is made of: its HTML, figures, small maps and references."""
