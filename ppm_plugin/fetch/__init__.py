"""GBIF and WorldClim to files, through a transport that the caller gives."""
