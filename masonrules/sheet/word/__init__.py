"""A sheet as a Word document. Only `document` and `pictures` need the extra `docx`."""
