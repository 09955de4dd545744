"""What an editor decides, and where accepted links go."""
