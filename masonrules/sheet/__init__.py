"""Results as text, JSON and calculation sheets."""
