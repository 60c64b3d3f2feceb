"""The local web page and its JSON API: thin callers of the Python API. Needs the extra `web`."""
