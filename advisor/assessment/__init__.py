"""From an application to its review: facts, findings, verdicts, ranking and questions."""
