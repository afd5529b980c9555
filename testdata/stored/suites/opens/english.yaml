# Under english a stored golden need only open.
cases:
  - The teacher has been reading a book
  - The dogs {bark/*barks}
