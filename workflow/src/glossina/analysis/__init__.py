"""An analysis folder: its config, the jobs that follow from it, and which of them are due."""
