"""The parts that views and screens are built from."""
