"""One design through one check. Its working state stays here, and `engine.trace` shows what came of it."""
