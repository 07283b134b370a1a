"""Boards lay out one kind of input, and turn gestures on it into changes.

They know nothing of any one problem.
"""
