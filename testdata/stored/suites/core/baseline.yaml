# Core is too small for some of these, and the golden records those as mismatches.
lexicon: core
mode: baseline
cases:
  - Bill swam
  - The ferry sailed
  - John gave
  - "*They swims"
  - "*The sun likes the ice"
