"""What every layer needs and no layer owns: errors, units, YAML, where the data lives."""
