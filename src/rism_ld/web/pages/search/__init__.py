"""The search: reading what is asked, finding and counting it, and showing or saving the hits."""
