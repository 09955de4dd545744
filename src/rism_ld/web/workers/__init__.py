"""Work that may hang or crash runs in child processes, because only a process can be stopped."""
