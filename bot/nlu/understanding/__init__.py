"""From a message and its context to commands. `understand.py` puts the stages together."""
