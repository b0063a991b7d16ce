"""The views of one application, which take turns in the main screen."""
