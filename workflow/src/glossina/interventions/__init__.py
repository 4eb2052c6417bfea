"""What a programme can do. Each file under kinds/ holds one intervention: its keys, effect, stopping rule and costs."""
