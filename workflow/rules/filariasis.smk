# The filariasis study.
