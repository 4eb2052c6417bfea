"""Screening in one village. Private."""
