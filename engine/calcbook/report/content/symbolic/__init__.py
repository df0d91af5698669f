"""A rule's steps and checks with every branch and no numbers, for the catalogue and the design basis."""
