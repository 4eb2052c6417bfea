cores: all
keep-going: true
rerun-incomplete: true
show-failed-logs: true
scheduler: greedy # The default solves an integer programme for each job, to spare temporary files. There are none.
