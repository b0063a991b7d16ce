"""Rules, their matching and chaining, and the reasons for what fired. It knows nothing of bearings."""
