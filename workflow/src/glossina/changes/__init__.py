"""Two runs compared, and an old forecast scored."""
