"""`glossina decide`: decision analysis of anybody's samples."""
