"""The Python half of a playground, which is the same in the page and in a notebook."""
