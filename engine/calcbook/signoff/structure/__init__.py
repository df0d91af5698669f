"""A PDF as a graph of objects. What is found here holds in every viewer, since nothing is drawn."""
