"""Stands in for the Raspberry Pi's package."""
