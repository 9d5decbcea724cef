"""Attachments: what is let in, who may see it, and how it is served."""
