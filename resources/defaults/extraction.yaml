extraction: {}
