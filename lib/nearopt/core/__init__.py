"""What all problem packages share.

A module here loads no more than it needs, since the page fetches each library only
when it is first imported:

- `graphs`, `weights`, `trees` and `flow` load NetworkX.
- `linear_arrays` and the modules of `doors` load NumPy. A door loads SciPy when it is
  called, if there is one, and nothing else in the library imports SciPy.
- The others load only the standard library, though `linear` and `facilities` reach
  for NumPy once they have work for it.
"""
