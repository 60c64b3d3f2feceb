"""From YAML to a checked edition: find the files, compose the layers, define the rules, link each check."""
