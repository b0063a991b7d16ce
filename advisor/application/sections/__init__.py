"""The sections of an application, with every field declared once."""
