"""One design under several editions."""
