__version__ = "0.2.0"


SOFTWARE = f"calcbook {__version__}"
"""As a book and its attachments name their maker."""
