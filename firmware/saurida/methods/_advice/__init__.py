"""The parts of `advice`: what another way of fishing would do, and when."""
