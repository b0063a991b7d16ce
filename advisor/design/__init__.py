"""Searches over the assessment: sizing, part selection and remedies."""
