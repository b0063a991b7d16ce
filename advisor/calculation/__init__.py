"""The handbooks' equations, as pure functions that return their steps."""
