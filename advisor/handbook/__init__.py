"""A typed, validated view of knowledge/, with a site's overlay laid over it."""
